package planbook.models.copacking.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.LastPlan;
import planbook.models.copacking.input.Overrule;
import planbook.models.copacking.input.PlanningRules;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.problem.risk.UncertainDemand;

/** One week's planning problem. Weeks count from the current week, 0, to {@link #lastWeek()}. */
public final class WeeklyProblem {
  /** How far a load may pass a limit, in shifts. */
  public static final double SHIFT_TOLERANCE = 1e-6;

  /** What all variants and parts of a problem have in common. */
  record Setting(
      CopackingInput input,
      int lastWeek,
      Optional<UncertainDemand> uncertainDemand,
      List<Release> beyondHorizon) {}

  private final Setting setting;
  private final PlanningRules rules;
  private final List<SiteContract> sites;
  private final List<ProductProblem> products;
  private final List<MaterialSupply> materials;
  private final List<Waiver> waivers;

  public WeeklyProblem(CopackingInput input) {
    this(new ProblemBuilder(input).build());
  }

  private WeeklyProblem(WeeklyProblem built) {
    this(built.setting, built.products, built.sites, built.materials, built.waivers);
  }

  WeeklyProblem(Setting setting, List<ProductProblem> products, List<SiteContract> sites) {
    this(setting, products, sites, supplies(setting.input, products), List.of());
  }

  private WeeklyProblem(
      Setting setting,
      List<ProductProblem> products,
      List<SiteContract> sites,
      List<MaterialSupply> materials,
      List<Waiver> waivers) {
    this.setting = setting;
    rules = setting.input.rules();
    this.products = products;
    this.sites = sites;
    this.materials = materials;
    this.waivers = waivers;
  }

  private static List<MaterialSupply> supplies(
      CopackingInput input, List<ProductProblem> products) {
    return input.materials().stream()
        .map(
            material ->
                new MaterialSupply(
                    material, input.currentWeek(), input.rules().horizonWeeks(), products))
        .toList();
  }

  WeeklyProblem withProducts(IntFunction<ProductProblem> product) {
    List<ProductProblem> others = IntStream.range(0, products.size()).mapToObj(product).toList();
    return new WeeklyProblem(setting, others, sites, supplies(setting.input, others), waivers);
  }

  WeeklyProblem waiving(Waiver waiver) {
    List<SiteContract> others = new ArrayList<>(sites);
    others.set(waiver.site(), site(waiver.site()).waiving(waiver));
    return new WeeklyProblem(
        setting,
        products,
        others,
        materials,
        Stream.concat(waivers.stream(), Stream.of(waiver)).toList());
  }

  /**
   * The same problem with other change costs, which the product's function makes of its present
   * ones.
   */
  public WeeklyProblem withChangeCosts(IntFunction<DoubleUnaryOperator> cost) {
    return withProducts(
        p ->
            new ProductProblem(
                product(p).stockCosts(),
                product(p).fixedLines(),
                product(p).lastLines().withChangeCosts(cost.apply(p)),
                sites,
                rules));
  }

  /** Whether the overrule fixes a week of this problem, and is not released yet. */
  public boolean isOpen(Overrule overrule) {
    return product(overrule.product())
            .fixedLines()
            .origins()
            .get(overrule.week().since(currentWeek()))
        == FixedLines.Origin.OVERRULED;
  }

  /** The same problem without an overrule that is open. */
  public WeeklyProblem without(Overrule overrule) {
    ProductProblem own = product(overrule.product());
    ProductProblem free =
        new ProductProblem(
            own.stockCosts(),
            own.fixedLines().without(overrule.week().since(currentWeek())),
            own.lastLines(),
            sites,
            rules);
    return withProducts(p -> p == overrule.product() ? free : product(p));
  }

  /** The problem of some products alone, which are numbered anew in the given order. */
  public WeeklyProblem part(
      List<Integer> chosen, List<SiteContract> theirSites, List<MaterialSupply> theirMaterials) {
    return new WeeklyProblem(
        setting,
        chosen.stream().map(products::get).toList(),
        theirSites,
        theirMaterials,
        List.of());
  }

  /** A product's firm rows, under its number in this problem. */
  Stream<PlannedRelease> firmRows(int product) {
    return product(product).firmRows().stream()
        .map(row -> new PlannedRelease(product, row.site(), row.week(), row.quantity()));
  }

  /**
   * The limits that give way to the planner's lines. The sites' contracts already allow for them.
   */
  public List<Waiver> waivers() {
    return waivers;
  }

  public Week currentWeek() {
    return setting.input.currentWeek();
  }

  public LastPlan lastPlan() {
    return setting.input.lastPlan();
  }

  public PlanningRules rules() {
    return rules;
  }

  /** What the learned basis plans for; empty under the others. */
  public Optional<UncertainDemand> uncertainDemand() {
    return setting.uncertainDemand;
  }

  /** The same, or under another basis what can be learned from this problem's input. */
  public UncertainDemand demandToJudgeBy(CopackingInput input) {
    return uncertainDemand().orElseGet(() -> UncertainDemand.withinLeadTime(input));
  }

  /** The number of weeks in which the fastest site gets releases. */
  public int horizon() {
    return rules.horizonWeeks();
  }

  /** The last week for which stock is tracked. */
  public int lastWeek() {
    return setting.lastWeek;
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
    return Collections.unmodifiableList(setting.beyondHorizon);
  }
}
