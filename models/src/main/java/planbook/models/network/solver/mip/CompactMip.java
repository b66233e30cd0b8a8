package planbook.models.network.solver.mip;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import planbook.models.Deadline;
import planbook.models.network.input.Mode;
import planbook.models.network.solver.pricing.CostTable;
import planbook.models.network.solver.state.Incumbent;
import planbook.models.network.solver.state.ModeDomains;
import planbook.models.network.solver.state.SearchBudget;
import planbook.models.network.solver.state.Solution;
import planbook.models.ortools.NativeSolvers;
import planbook.models.ortools.Solves;

/**
 * Solves a small problem that is still short of its target gap as one MIP, on SCIP. With few
 * products per factory the hard part is bin packing, where cutting planes do better than branching
 * alone.
 */
public final class CompactMip {
  private static final int MAX_CELLS = 6000;

  /** SCIP cannot be stopped safely, so its nodes are capped to some seconds' worth. */
  private static final int NODES_TIMES_CELLS = 2_000_000;

  private final CostTable table;
  private final MPSolver solver;
  private final Map<Integer, MPVariable> modeVariables = new LinkedHashMap<>();
  private final List<AssignmentVariable> assignments = new ArrayList<>();

  private record AssignmentVariable(int product, int factory, MPVariable chosen) {}

  private CompactMip(CostTable table, MPSolver solver) {
    this.table = table;
    this.solver = solver;
  }

  /**
   * Offers the MIP's solution to the incumbent, and returns the proven bound: 0 if the MIP was
   * skipped or proved nothing.
   */
  public static double solveIfSmall(
      CostTable table,
      ModeDomains domains,
      Incumbent incumbent,
      SearchBudget budget,
      double targetGap,
      Deadline deadline) {
    long cells = budget == SearchBudget.OPTIMUM ? table.cells() : 10 * table.cells();
    if (!table.capacitated || cells > MAX_CELLS || deadline.isReached(budget.shareOfTime)) {
      return 0;
    }
    MPSolver solver = NativeSolvers.create("SCIP");

    try {
      CompactMip mip = new CompactMip(table, solver);
      mip.build(domains);
      MPSolver.ResultStatus status =
          Solves.capped(
              solver,
              deadline.remaining(budget.shareOfTime),
              NODES_TIMES_CELLS / Math.max(200, cells),
              cells <= MAX_CELLS / 10 ? 0 : 0.9 * targetGap);
      // Records a stop or a timeout, since the result then depends on the clock.
      deadline.isReached(budget.shareOfTime);
      if (status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE) {
        mip.solution().ifPresent(incumbent::offer);
        return solver.objective().bestBound();
      }
      return status == MPSolver.ResultStatus.INFEASIBLE && incumbent.solution().isEmpty()
          ? Double.POSITIVE_INFINITY
          : 0;
    } finally {

      solver.delete();
    }
  }

  private void build(ModeDomains domains) {
    MPConstraint[] oneRoute = new MPConstraint[table.products];
    Arrays.setAll(oneRoute, product -> solver.makeConstraint(1, 1));
    for (int factory = 0; factory < table.factories; factory++) {
      MPConstraint oneMode = solver.makeConstraint(1, 1);
      for (int mode : domains.of(factory)) {
        oneMode.setCoefficient(addMode(mode, oneRoute), 1);
      }
    }
  }

  private MPVariable addMode(int index, MPConstraint[] oneRoute) {
    Mode mode = table.modes.get(index);
    MPVariable runs = binary(mode.fixedCost());
    modeVariables.put(index, runs);
    // In shares of the capacity, since volumes of a billion would upset the tolerances.
    MPConstraint capacity = solver.makeConstraint(Double.NEGATIVE_INFINITY, 0);
    capacity.setCoefficient(runs, -1000);
    for (int product = 0; product < table.products; product++) {
      if (Double.isFinite(table.costs[index][product])) {
        MPVariable assignment = binary(table.costs[index][product]);
        assignments.add(new AssignmentVariable(product, mode.factory(), assignment));
        oneRoute[product].setCoefficient(assignment, 1);
        if (table.volumes[product] > 0) {
          capacity.setCoefficient(assignment, 1000 * table.volumes[product] / mode.capacity());
        }
        MPConstraint onlyIfRun = solver.makeConstraint(Double.NEGATIVE_INFINITY, 0);
        onlyIfRun.setCoefficient(assignment, 1);
        onlyIfRun.setCoefficient(runs, -1);
      }
    }
    return runs;
  }

  private MPVariable binary(double cost) {
    MPVariable chosen = solver.makeBoolVar("");
    solver.objective().setCoefficient(chosen, cost);
    return chosen;
  }

  private Optional<Solution> solution() {
    int[] layout =
        modeVariables.entrySet().stream()
            .filter(runs -> runs.getValue().solutionValue() > 0.5)
            .mapToInt(Map.Entry::getKey)
            .toArray();
    int[] factoryOf = new int[table.products];
    assignments.stream()
        .filter(assignment -> assignment.chosen.solutionValue() > 0.5)
        .forEach(assignment -> factoryOf[assignment.product] = assignment.factory);
    return Solution.of(table, layout, factoryOf);
  }
}
