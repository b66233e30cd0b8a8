package planbook.models.copacking.solver;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import planbook.models.InfeasibleException;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.copacking.problem.Conflict;
import planbook.models.copacking.problem.MaterialConflict;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.improvement.EarlyService;
import planbook.models.copacking.solver.master.ColumnGeneration;
import planbook.models.copacking.solver.master.RootRelaxation;
import planbook.models.copacking.solver.state.SearchState;

/** Solves the weekly problem. The method is described in docs/copacking-method.md. */
public final class PlanSolver {
  private PlanSolver() {}

  public static Solution solve(WeeklyProblem problem, SolveLimits limits, SolveMonitor monitor)
      throws InfeasibleException, TimeoutException {

    List<Conflict> conflicts = problem.conflicts();
    if (!conflicts.isEmpty()) {
      throw new InfeasibleException(
          "Firm rows or contract terms contradict each other.", conflicts);
    }
    List<MaterialConflict> lacking = problem.materialConflicts();
    if (!lacking.isEmpty()) {
      throw new InfeasibleException(
          "The firm rows need more "
              + problem.materials().get(lacking.get(0).material()).material().name()
              + " than can be had in time.",
          lacking);
    }
    SearchState search = new SearchState(problem, limits, monitor);

    SearchEnd end =
        problem.lastPlan().exists() ? new SteadySearch(search).run() : searchAfresh(search);

    if (search.best().isEmpty()) {
      search.deadline.throwIfInterrupted(
          "The solve ended before it found a plan. Allow it more time.");
      throw new InfeasibleException(noPlan(search, end), List.of());
    }
    double[][] shiftPrices = new double[problem.sites().size()][];
    for (int site = 0; site < shiftPrices.length; site++) {
      int first = search.resources.siteRow(site, 0);
      shiftPrices[site] =
          Arrays.copyOfRange(end.prices().duals(), first, first + problem.site(site).weeks());
    }
    return new Solution(
        search.best().orElseThrow().releases(),
        search.bestCost(),
        search.lowerBound(),
        shiftPrices,
        end.prices().marginal(),
        end.prices().ofBound(),
        search.stopReason());
  }

  private static SearchEnd searchAfresh(SearchState search) {
    ColumnGeneration root = RootRelaxation.solve(search);
    new PlanSearch(search, root, false).run();
    EarlyService.improve(search, root);
    return SearchEnd.of(root);
  }

  private static String noPlan(SearchState search, SearchEnd end) {
    WeeklyProblem problem = search.problem;
    String sites =
        end.violatedSites().stream()
            .map(site -> problem.site(site).site().name())
            .collect(Collectors.joining(" and "));
    boolean hasLots =
        problem.products().stream().anyMatch(product -> product.product().hasLotSizes());
    return "No plan was found that keeps "
        + (sites.isEmpty() ? "every site" : sites)
        + " within its ramp limits in "
        + (hasLots ? "allowed lot sizes" : "whole units")
        + ", with one site per product and week"
        + (search.resources.hasMaterials() ? " and the materials that can be had" : "")
        + ". Widen Max increase or Max decrease, or clear Last week shifts"
        + (problem.rules().stability().frozenWeeks() > 0 ? " or Frozen weeks" : "")
        + (problem.lastPlan().overrules().isEmpty() ? "." : ", or take back an overrule.");
  }
}
