package planbook.models.copacking.solver;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.copacking.input.Overrule;
import planbook.models.copacking.problem.FixedLines;
import planbook.models.copacking.problem.LastLines;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.column.Schedule;
import planbook.models.copacking.solver.rounding.CandidatePlan;
import planbook.models.copacking.solver.rounding.Replanning;
import planbook.models.copacking.solver.state.SearchState;

/** Estimates what the planner's overrules add to a plan's cost. Change costs are left out. */
public final class OverruleCosts {
  private final WeeklyProblem problem;
  private final Solution solution;
  private final List<Schedule> planned;
  private final SearchState search;

  private OverruleCosts(
      WeeklyProblem problem, Solution solution, SolveLimits limits, SolveMonitor monitor) {
    this.problem = problem.withChangeCosts(product -> cost -> 0);
    this.solution = solution;
    planned = Schedule.allOf(problem, solution.releases());
    search = new SearchState(this.problem, limits, monitor.silent());
  }

  /**
   * The problem's overrules. One keeps its earlier estimate while nothing has changed for its
   * product, once it is released, and after a stop.
   */
  public static List<Overrule> of(
      WeeklyProblem problem, Solution solution, SolveLimits limits, SolveMonitor monitor) {
    List<Overrule> all = problem.lastPlan().overrules();
    Map<Integer, List<Overrule>> open =
        all.stream()
            .filter(overrule -> needsEstimate(problem, overrule))
            .collect(Collectors.groupingBy(Overrule::product, TreeMap::new, Collectors.toList()));
    if (open.isEmpty()) {
      return all;
    }
    Map<Integer, Double> costs =
        new OverruleCosts(problem, solution, limits, monitor).byProduct(open);
    return all.stream()
        .map(
            overrule ->
                needsEstimate(problem, overrule) && costs.containsKey(overrule.product())
                    ? overrule.withCost(
                        costs.get(overrule.product())
                            / requireNonNull(open.get(overrule.product())).size())
                    : overrule)
        .toList();
  }

  private static boolean needsEstimate(WeeklyProblem problem, Overrule overrule) {
    ProductProblem product = problem.product(overrule.product());
    return product.fixedLines().origins().get(overrule.week().since(problem.currentWeek()))
            == FixedLines.Origin.OVERRULED
        && (overrule.cost().isEmpty()
            || product.lastLines().revision() != LastLines.Revision.NONE
            || !problem.lastPlan().from().equals(problem.currentWeek()));
  }

  /**
   * Each product is planned anew with and without its overrules. That misses what other products
   * have given up for them, so new overrules also share what the plan has lost on the last one.
   */
  private Map<Integer, Double> byProduct(Map<Integer, List<Overrule>> overrules) {
    Map<Integer, Double> costs =
        new TreeMap<>(
            overrules.keySet().parallelStream()
                .filter(product -> !search.isInterrupted())
                .collect(
                    Collectors.toMap(
                        product -> product,
                        product ->
                            Math.max(
                                0,
                                replanned(search, product)
                                    - replanned(without(Set.of(product)), product)))));
    Set<Integer> typed =
        costs.keySet().stream()
            .filter(
                product ->
                    requireNonNull(overrules.get(product)).stream().anyMatch(Overrule::isNew))
            .collect(Collectors.toCollection(TreeSet::new));
    if (!typed.isEmpty() && problem.lastPlan().from().equals(problem.currentWeek())) {
      CandidatePlan before = CandidatePlan.ofLastPlan(without(typed));
      double own = typed.stream().mapToDouble(costs::get).sum();
      double lost =
          before.isFeasible() ? CandidatePlan.of(search, planned::get).cost() - before.cost() : 0;
      typed.forEach(
          product -> costs.merge(product, Math.max(0, lost - own) / typed.size(), Double::sum));
    }
    return costs;
  }

  private SearchState without(Set<Integer> products) {
    return search.forPart(problem.withoutOverrules(products), 0);
  }

  private double replanned(SearchState within, int product) {
    CandidatePlan plan = CandidatePlan.of(within, planned::get);
    new Replanning(within, plan, solution.resourcePrices()).improve(product);
    return plan.cost();
  }
}
