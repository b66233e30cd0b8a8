package planbook.models.copacking.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Overrule;
import planbook.models.copacking.input.PlanningRules;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.problem.risk.DemandRisk;
import planbook.models.copacking.problem.risk.UncertainDemand;

/** Puts a week's problem together from the demand, the releases and the last plan. */
final class ProblemBuilder {
  private final CopackingInput input;
  private final PlanningRules rules;
  private final Week now;
  private final int lastWeek;
  private final List<SiteContract> sites;
  private final double[][] inTransit;
  private final Map<Integer, List<PlannedRelease>> released = new HashMap<>();
  private final Map<Integer, List<Overrule>> overrules;
  private final List<Release> beyondHorizon = new ArrayList<>();

  ProblemBuilder(CopackingInput input) {
    this.input = input;
    rules = input.rules();
    now = input.currentWeek();
    lastWeek = rules.horizonWeeks() - 1 + input.shortestLeadTime();
    sites = input.sites().stream().map(site -> new SiteContract(site, now, lastWeek)).toList();
    inTransit = new double[input.products().size()][lastWeek + 1];
    overrules =
        input.lastPlan().overrules().stream().collect(Collectors.groupingBy(Overrule::product));
    input.released().forEach(this::addRelease);
    input
        .otherArrivals()
        .forEach(other -> addArrival(other.product(), other.week(), other.quantity()));
  }

  private void addRelease(Release release) {
    int week = release.week().since(now);
    if (week < 0) {
      addArrival(release.product(), input.arrivalOf(release), release.quantity());
    } else if (week >= sites.get(release.site()).weeks()) {
      beyondHorizon.add(release);
    } else {
      released
          .computeIfAbsent(release.product(), product -> new ArrayList<>())
          .add(
              new PlannedRelease(
                  release.product(), release.site(), week, Math.round(release.quantity())));
    }
  }

  private void addArrival(int product, Week week, double quantity) {
    int arrival = week.since(now);
    if (arrival >= 0 && arrival <= lastWeek) {
      inTransit[product][arrival] += quantity;
    }
  }

  WeeklyProblem build() {
    Optional<UncertainDemand> learned =
        input.isLearned()
            ? Optional.of(UncertainDemand.forPlanning(input, lastWeek + 1))
            : Optional.empty();
    double[][] certain = learned.isPresent() ? new double[0][] : input.demand(lastWeek + 1);
    Optional<LaterDemand> later =
        rules.carriesOn()
            ? Optional.of(new LaterDemand(input, lastWeek + 1, LaterDemand.weeks(input)))
                .filter(LaterDemand::isKnown)
            : Optional.empty();
    LastPlanReader lastPlan = new LastPlanReader(input);
    List<ProductProblem> products =
        IntStream.range(0, inTransit.length)
            .parallel()
            .mapToObj(
                p -> {
                  DemandRisk risk =
                      learned
                          .map(demand -> demand.risk(p, inTransit[p]))
                          .orElseGet(() -> DemandRisk.none(certain[p]));
                  StockCosts stock =
                      new StockCosts(
                          input.products().get(p),
                          risk,
                          inTransit[p],
                          later
                              .map(demand -> demand.of(p, week -> risk.demand()[week]))
                              .orElse(new double[0]),
                          rules.safetyShortfallShare());
                  FixedLines fixed = fixedLines(p);
                  return new ProductProblem(
                      stock, fixed, lastPlan.linesOf(p, stock, fixed), sites, rules);
                })
            .toList();
    return withFrozenWeeks(
        Waivers.appliedTo(
            new WeeklyProblem(
                new WeeklyProblem.Setting(input, lastWeek, learned, beyondHorizon),
                products,
                sites),
            input));
  }

  /** A released quantity goes before an overrule, and an overrule before a released 0. */
  private FixedLines fixedLines(int product) {
    FixedLines fixed =
        new FixedLines(new ArrayList<>(released.getOrDefault(product, List.of())), new HashMap<>());
    fixed.rows().forEach(row -> fixed.origins().put(row.week(), FixedLines.Origin.RELEASED));
    for (Overrule overrule : overrules.getOrDefault(product, List.of())) {
      fix(
          fixed,
          new PlannedRelease(
              product,
              overrule.line().site(),
              overrule.week().since(now),
              Math.round(overrule.line().quantity())),
          FixedLines.Origin.OVERRULED);
    }
    return fixed;
  }

  /** Makes the line its week's only one, unless the week has a quantity already. */
  private void fix(FixedLines fixed, PlannedRelease line, FixedLines.Origin origin) {
    int week = line.week();
    if (week < 0
        || week >= rules.horizonWeeks()
        || fixed.rows().stream().anyMatch(row -> row.week() == week && row.quantity() > 0)) {
      return;
    }
    fixed.origins().put(week, origin);
    fixed.rows().removeIf(row -> row.week() == week);
    IntStream.range(0, sites.size())
        .filter(site -> week < sites.get(site).weeks())
        .forEach(
            site ->
                fixed
                    .rows()
                    .add(
                        new PlannedRelease(
                            line.product(),
                            site,
                            week,
                            site == line.site() ? line.quantity() : 0)));
  }

  /** A week whose old lines no longer fit the contracts or the materials is not frozen. */
  private WeeklyProblem withFrozenWeeks(WeeklyProblem free) {
    NavigableSet<Integer> weeks = new TreeSet<>();
    IntStream.range(
            0,
            input.lastPlan().exists()
                ? Math.min(rules.stability().frozenWeeks(), rules.horizonWeeks())
                : 0)
        .forEach(weeks::add);
    while (!weeks.isEmpty()) {
      WeeklyProblem frozen = free.withProducts(p -> frozen(p, free, weeks));
      OptionalInt conflict =
          IntStream.concat(
                  frozen.conflicts().stream().mapToInt(Conflict::week),
                  frozen.materialConflicts().stream().mapToInt(MaterialConflict::week))
              .min();
      if (conflict.isEmpty()) {
        return frozen;
      }
      weeks.remove(Objects.requireNonNullElse(weeks.floor(conflict.getAsInt()), weeks.first()));
    }
    return free;
  }

  private ProductProblem frozen(int index, WeeklyProblem free, Set<Integer> weeks) {
    ProductProblem product = free.product(index);
    LastLines last = product.lastLines();
    FixedLines fixed =
        new FixedLines(
            new ArrayList<>(product.firmRows()), new HashMap<>(product.fixedLines().origins()));
    for (int week : weeks) {
      int site = last.site()[week];
      if (last.compared()[week] && (site == Product.NO_SITE || product.isOpen(site, week))) {
        fix(
            fixed,
            new PlannedRelease(index, site, week, last.quantity()[week]),
            FixedLines.Origin.FROZEN);
      }
    }
    return new ProductProblem(product.stockCosts(), fixed, last, free.sites(), rules);
  }
}
