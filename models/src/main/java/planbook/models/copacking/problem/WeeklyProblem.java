package planbook.models.copacking.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.DatedQuantity;
import planbook.models.copacking.input.PlanningRules;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.problem.risk.DemandRisk;
import planbook.models.copacking.problem.risk.UncertainDemand;

/** One week's planning problem. Weeks count from the current week, 0, to {@link #lastWeek()}. */
public final class WeeklyProblem {
  /** How far a load may pass a limit, in shifts. */
  public static final double SHIFT_TOLERANCE = 1e-6;

  private final PlanningRules rules;
  private final int lastWeek;
  private final List<SiteContract> sites;
  private final List<ProductProblem> products;
  private final List<MaterialSupply> materials;
  private final Optional<UncertainDemand> uncertainDemand;
  private final List<Release> beyondHorizon = new ArrayList<>();

  public WeeklyProblem(CopackingInput input) {
    rules = input.rules();

    lastWeek = rules.horizonWeeks() - 1 + input.shortestLeadTime();
    Week now = input.currentWeek();
    sites = input.sites().stream().map(site -> new SiteContract(site, now, lastWeek)).toList();

    int count = input.products().size();

    double[][] inTransit = new double[count][lastWeek + 1];
    Map<Integer, List<PlannedRelease>> firm = new HashMap<>();
    for (Release release : input.released()) {
      int week = release.week().since(now);
      int arrival = week + sites.get(release.site()).leadTime();
      if (week >= 0 && arrival > lastWeek) {
        beyondHorizon.add(release);
      } else if (week >= 0) {
        firm.computeIfAbsent(release.product(), product -> new ArrayList<>())
            .add(
                new PlannedRelease(
                    release.product(), release.site(), week, Math.round(release.quantity())));
      } else if (arrival >= 0 && arrival <= lastWeek) {
        inTransit[release.product()][arrival] += release.quantity();
      }
    }
    for (DatedQuantity other : input.otherArrivals()) {
      int arrival = other.week().since(now);
      if (arrival >= 0 && arrival <= lastWeek) {
        inTransit[other.product()][arrival] += other.quantity();
      }
    }
    IntFunction<DemandRisk> demand;
    if (input.isLearned()) {
      UncertainDemand learned = UncertainDemand.forPlanning(input, lastWeek + 1);
      uncertainDemand = Optional.of(learned);
      demand = product -> learned.risk(product, inTransit[product]);
    } else {
      double[][] certain = input.demand(lastWeek + 1);
      uncertainDemand = Optional.empty();
      demand = product -> DemandRisk.none(certain[product]);
    }
    products =
        IntStream.range(0, count)
            .parallel()
            .mapToObj(
                p ->
                    new ProductProblem(
                        input.products().get(p),
                        demand.apply(p),
                        inTransit[p],
                        firm.getOrDefault(p, List.of()),
                        sites,
                        rules))
            .toList();
    materials =
        input.materials().stream()
            .map(material -> new MaterialSupply(material, now, rules.horizonWeeks(), products))
            .toList();
  }

  private WeeklyProblem(
      WeeklyProblem whole,
      List<ProductProblem> products,
      List<SiteContract> sites,
      List<MaterialSupply> materials) {
    rules = whole.rules;
    lastWeek = whole.lastWeek;
    uncertainDemand = Optional.empty();
    this.products = products;
    this.sites = sites;
    this.materials = materials;
  }

  /** The problem of some products alone, which are numbered anew in the given order. */
  public WeeklyProblem part(
      List<Integer> chosen, List<SiteContract> theirSites, List<MaterialSupply> theirMaterials) {
    return new WeeklyProblem(
        this, chosen.stream().map(products::get).toList(), theirSites, theirMaterials);
  }

  /** A product's firm rows, under its number in this problem. */
  Stream<PlannedRelease> firmRows(int product) {
    return product(product).firmRows().stream()
        .map(row -> new PlannedRelease(product, row.site(), row.week(), row.quantity()));
  }

  public PlanningRules rules() {
    return rules;
  }

  /** What the learned basis plans for; empty under the others. */
  public Optional<UncertainDemand> uncertainDemand() {
    return uncertainDemand;
  }

  /** The same, or under another basis what can be learned from this problem's input. */
  public UncertainDemand demandToJudgeBy(CopackingInput input) {
    return uncertainDemand.orElseGet(() -> UncertainDemand.withinLeadTime(input));
  }

  /** The number of weeks in which the fastest site gets releases. */
  public int horizon() {
    return rules.horizonWeeks();
  }

  /** The last week for which stock is tracked. */
  public int lastWeek() {
    return lastWeek;
  }

  public List<SiteContract> sites() {
    return sites;
  }

  public SiteContract site(int site) {
    return sites.get(site);
  }

  public List<ProductProblem> products() {
    return products;
  }

  public ProductProblem product(int product) {
    return products.get(product);
  }

  public List<MaterialSupply> materials() {
    return materials;
  }

  /** The materials of which the firm rows alone need too much. */
  public List<MaterialConflict> materialConflicts() {
    List<MaterialConflict> conflicts = new ArrayList<>();
    for (int index = 0; index < materials.size(); index++) {
      MaterialSupply supply = materials.get(index);
      OptionalInt shortWeek = supply.firstShortWeek();
      if (shortWeek.isPresent()) {
        int week = shortWeek.getAsInt();
        List<PlannedRelease> rows =
            supply.material().uses().stream()
                .flatMap(use -> product(use.product()).firmRows().stream())
                .filter(row -> row.week() <= week && row.quantity() > 0)
                .toList();
        conflicts.add(
            new MaterialConflict(index, week, supply.firmUse(week), supply.supplied(week), rows));
      }
    }
    return conflicts;
  }

  /** Every way in which firm rows and contract terms rule each other out. */
  public List<Conflict> conflicts() {
    return IntStream.range(0, sites.size())
        .boxed()
        .flatMap(site -> new LoadBounds(this, site).conflicts().stream())
        .toList();
  }

  /** Firm rows that arrive after the last week, and so play no part in this plan. */
  public List<Release> firmBeyondHorizon() {
    return Collections.unmodifiableList(beyondHorizon);
  }
}
