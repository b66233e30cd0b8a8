package planbook.models.copacking.solver;

import java.util.Arrays;
import planbook.models.copacking.solver.branching.BranchAndPrice;
import planbook.models.copacking.solver.diving.Dive;
import planbook.models.copacking.solver.improvement.MaterialSearch;
import planbook.models.copacking.solver.improvement.NeighbourhoodSearch;
import planbook.models.copacking.solver.master.ColumnGeneration;
import planbook.models.copacking.solver.master.RootRelaxation;
import planbook.models.copacking.solver.rounding.CandidatePlan;
import planbook.models.copacking.solver.rounding.Rounding;
import planbook.models.copacking.solver.state.SearchState;

/**
 * The steps of one solve: the bound, a first plan, and then whatever narrows the gap between them.
 */
final class PlanSearch {
  /** A step counts as fruitless when it closes less than this share of the gap. */
  private static final double WORTHWHILE_GAIN = 0.02;

  private static final int PATIENCE = 2;

  private final SearchState search;
  private final ColumnGeneration root;
  private long firstWork;

  PlanSearch(SearchState search) {
    this.search = search;
    root = RootRelaxation.solve(search);
  }

  ColumnGeneration root() {
    return root;
  }

  void run(Effort effort) {
    firstPlan();
    firstWork = search.work();
    NeighbourhoodSearch dives = new NeighbourhoodSearch(search, root);
    if (!search.isLarge() || search.best().isEmpty()) {
      branchAndDive(dives, effort);
    } else if (search.resources.count() > search.resources.firstMaterialRow()) {
      repeat(new MaterialSearch(search, root)::step, effort);
    } else {
      repeat(dives::step, effort);
    }
  }

  private void firstPlan() {
    new Dive(search, new ColumnGeneration(root), null, Double.POSITIVE_INFINITY)
        .run()
        .ifPresent(CandidatePlan::submit);
    search.report("Building a plan");
    if (search.best().isEmpty()
        || (!search.meetsTarget(search.bestCost()) && search.isInterrupted())) {
      Rounding.of(search, root).ifPresent(CandidatePlan::submit);
      Rounding.of(search, CandidatePlan.firmOnly(search)).ifPresent(CandidatePlan::submit);
    }
  }

  /** Without a plan, even a quick search takes the normal time. */
  private boolean goesOn(Effort effort) {
    return !search.isDone()
        && (search.work() < effort.budget(firstWork)
            || (search.best().isEmpty() && search.work() < Effort.NORMAL.budget(firstWork)));
  }

  /** For many products, where branching would take long to move the bound. */
  private void repeat(Runnable step, Effort effort) {
    for (int fruitless = 0;
        fruitless < PATIENCE * (effort == Effort.THOROUGH ? 5 : 1) && goesOn(effort); ) {
      fruitless = gains(step) ? 0 : fruitless + 1;
    }
  }

  /**
   * Shares the work between the two. The longer the dives have been fruitless, the less they get.
   */
  private void branchAndDive(NeighbourhoodSearch dives, Effort effort) {
    BranchAndPrice tree = new BranchAndPrice(search, root);
    double credit = 0;
    int fruitless = 0;
    long next = 0;
    while (goesOn(effort) && !tree.isExhausted()) {
      long before = search.work();
      if (before > next && Boolean.getBoolean("log2")) {
        next = before * 2;
        System.err.printf(
            "%.1f work %d cost %.0f bound %.0f nodes %d %s %s%n",
            search.deadline.elapsed().toMillis() / 1e3,
            before / 1000000,
            search.bestCost(),
            search.lowerBound(),
            tree.nodes,
            Arrays.toString(tree.kinds),
            Arrays.toString(dives.stats));
      }
      if (credit >= 0) {
        fruitless = gains(dives::step) ? 0 : fruitless + 1;
        credit -= (double) (search.work() - before + 1) * Math.min(3, 0.5 + 0.25 * fruitless);
      } else {
        tree.step();
        credit += (double) (search.work() - before + 1);
      }
    }
  }

  private boolean gains(Runnable step) {
    double before = search.bestCost();
    step.run();
    return before - search.bestCost() > WORTHWHILE_GAIN * (search.bestCost() - search.lowerBound());
  }
}
