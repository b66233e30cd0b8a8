package planbook.models.network.solver;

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
import planbook.models.network.Mode;
import planbook.models.ortools.NativeSolvers;
import planbook.models.ortools.Solves;

/**
 * Hands a small problem that is still short of its target to SCIP. With few products to a factory,
 * packing them whole is the hard part, and its cutting planes do that better than branching alone.
 */
final class WholeMip {
  private static final int MAX_CELLS = 6000;

  /** SCIP cannot be stopped safely, so its nodes are capped to some seconds' worth. */
  private static final int NODES_TIMES_CELLS = 2_000_000;

  private final CostTable table;
  private final MPSolver solver;
  private final Map<Integer, MPVariable> runs = new LinkedHashMap<>();
  private final List<Make> makes = new ArrayList<>();

  private record Make(int product, int factory, MPVariable chosen) {}

  private WholeMip(CostTable table, MPSolver solver) {
    this.table = table;
    this.solver = solver;
  }

  /** Offers what it finds to the incumbent, and returns the bound that it proves. */
  static double tryToClose(
      CostTable table,
      Options options,
      Incumbent incumbent,
      Effort effort,
      double targetGap,
      Deadline deadline) {
    long cells = effort == Effort.OPTIMUM ? table.cells() : 10 * table.cells();
    if (!table.capacitated || cells > MAX_CELLS || deadline.isReached(effort.shareOfTime)) {
      return 0;
    }
    MPSolver solver = NativeSolvers.create("SCIP");

    try {
      WholeMip mip = new WholeMip(table, solver);
      mip.build(options);
      MPSolver.ResultStatus status =
          Solves.capped(
              solver,
              deadline.remaining(effort.shareOfTime),
              NODES_TIMES_CELLS / Math.max(200, cells),
              cells <= MAX_CELLS / 10 ? 0 : 0.9 * targetGap);
      // Records it if the time ran out, since the result then depends on the clock.
      deadline.isReached(effort.shareOfTime);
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

  private void build(Options options) {
    MPConstraint[] oneRoute = new MPConstraint[table.products];
    Arrays.setAll(oneRoute, product -> solver.makeConstraint(1, 1));
    for (int factory = 0; factory < table.factories; factory++) {
      MPConstraint oneMode = solver.makeConstraint(1, 1);
      for (int mode : options.of(factory)) {
        oneMode.setCoefficient(addMode(mode, oneRoute), 1);
      }
    }
  }

  private MPVariable addMode(int index, MPConstraint[] oneRoute) {
    Mode mode = table.modes.get(index);
    MPVariable run = choice(mode.fixedCost());
    runs.put(index, run);
    // In shares of the capacity, since volumes of a billion would upset the tolerances.
    MPConstraint capacity = solver.makeConstraint(Double.NEGATIVE_INFINITY, 0);
    capacity.setCoefficient(run, -1000);
    for (int product = 0; product < table.products; product++) {
      if (Double.isFinite(table.costs[index][product])) {
        MPVariable make = choice(table.costs[index][product]);
        makes.add(new Make(product, mode.factory(), make));
        oneRoute[product].setCoefficient(make, 1);
        if (table.volumes[product] > 0) {
          capacity.setCoefficient(make, 1000 * table.volumes[product] / mode.capacity());
        }
        MPConstraint onlyIfRun = solver.makeConstraint(Double.NEGATIVE_INFINITY, 0);
        onlyIfRun.setCoefficient(make, 1);
        onlyIfRun.setCoefficient(run, -1);
      }
    }
    return run;
  }

  private MPVariable choice(double cost) {
    MPVariable chosen = solver.makeBoolVar("");
    solver.objective().setCoefficient(chosen, cost);
    return chosen;
  }

  private Optional<Solution> solution() {
    int[] layout =
        runs.entrySet().stream()
            .filter(run -> run.getValue().solutionValue() > 0.5)
            .mapToInt(Map.Entry::getKey)
            .toArray();
    int[] factoryOf = new int[table.products];
    makes.stream()
        .filter(make -> make.chosen.solutionValue() > 0.5)
        .forEach(make -> factoryOf[make.product] = make.factory);
    return Solution.of(table, layout, factoryOf);
  }
}
