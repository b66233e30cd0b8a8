package planbook.models.copacking.solver;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.copacking.input.Overrule;
import planbook.models.copacking.problem.LastLines;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.column.Restriction;
import planbook.models.copacking.solver.column.Schedule;
import planbook.models.copacking.solver.master.ColumnGeneration;
import planbook.models.copacking.solver.master.RootRelaxation;
import planbook.models.copacking.solver.pricing.Pricer;
import planbook.models.copacking.solver.pricing.ProductInLots;
import planbook.models.copacking.solver.rounding.CandidatePlan;
import planbook.models.copacking.solver.rounding.Replanning;
import planbook.models.copacking.solver.state.SearchState;

/**
 * Estimates what taking each of the planner's overrules back would save. Change costs are left out.
 */
public final class OverruleCosts {
  /** With more overrules than this, no master is solved for any. */
  private static final int FEW = 20;

  /** The masters are solved to this share of the target gap. */
  private static final double PRECISION = 0.05;

  private final Solution solution;
  private final List<Schedule> planned;
  private final SearchState search;
  private final double precision;

  private OverruleCosts(
      WeeklyProblem problem, Solution solution, SolveLimits limits, SolveMonitor monitor) {
    this.solution = solution;
    planned = Schedule.allOf(problem, solution.releases());
    SearchState whole = new SearchState(problem, limits, monitor);
    precision = PRECISION * whole.allowedGap(solution.cost());
    search = whole.forPart(problem.withChangeCosts(product -> cost -> 0), precision);
  }

  /**
   * The problem's overrules. One keeps its earlier estimate while nothing has changed, once it is
   * released, and after a stop.
   */
  public static List<Overrule> of(
      WeeklyProblem problem, Solution solution, SolveLimits limits, SolveMonitor monitor) {
    List<Overrule> all = problem.lastPlan().overrules();
    boolean revised =
        !problem.lastPlan().from().equals(problem.currentWeek())
            || problem.products().stream()
                .anyMatch(product -> product.lastLines().revision() != LastLines.Revision.NONE);
    Predicate<Overrule> due =
        overrule -> (revised || overrule.cost().isEmpty()) && problem.isOpen(overrule);
    if (all.stream().noneMatch(due)) {
      return all;
    }
    OverruleCosts costs = new OverruleCosts(problem, solution, limits, monitor);
    Optional<ColumnGeneration> master =
        costs.search.isLarge() || all.size() > FEW
            ? Optional.empty()
            : Optional.of(RootRelaxation.solve(costs.search, p -> List.of(costs.planned.get(p))));
    return all.parallelStream()
        .map(overrule -> due.test(overrule) ? costs.estimated(overrule, master) : overrule)
        .toList();
  }

  /**
   * The product is planned anew with and without the overrule, while the others stay. That misses
   * what they have given up for it, which the difference between the two masters shows, or else the
   * solver's prices.
   */
  private Overrule estimated(Overrule overrule, Optional<ColumnGeneration> master) {
    if (search.isInterrupted()) {
      return overrule;
    }
    SearchState without = search.forPart(search.problem.without(overrule), precision);
    double alone = replanned(search, overrule.product()) - replanned(without, overrule.product());
    double together =
        master
            .map(
                with ->
                    with.bound()
                        - RootRelaxation.solve(
                                without,
                                p ->
                                    with.mix(p).stream()
                                        .map(part -> part.item().schedule())
                                        .toList())
                            .cost())
            .orElseGet(
                () ->
                    cheapestAtPrices(search, overrule.product())
                        - cheapestAtPrices(without, overrule.product()));
    return overrule.withCost(Math.max(0, Math.max(alone, together)));
  }

  private double cheapestAtPrices(SearchState within, int product) {
    double[] prices = solution.resourcePrices();
    double now = within.column(product, planned.get(product)).pricedCost(prices);
    return Pricer.withinCaps(
            within,
            new ProductInLots(within.problem, product),
            Restriction.none(within.problem.horizon()),
            prices,
            within.resources.caps().of(product),
            now)
        .map(schedule -> within.column(product, schedule).pricedCost(prices))
        .orElse(now);
  }

  private double replanned(SearchState within, int product) {
    CandidatePlan plan = CandidatePlan.of(within, planned::get);
    new Replanning(within, plan, solution.resourcePrices()).improve(product);
    return plan.cost();
  }
}
