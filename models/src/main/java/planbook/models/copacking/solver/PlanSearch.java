package planbook.models.copacking.solver;

import planbook.models.copacking.input.SearchEffort;
import planbook.models.copacking.solver.branching.BranchAndPrice;
import planbook.models.copacking.solver.diving.Dive;
import planbook.models.copacking.solver.improvement.MaterialSearch;
import planbook.models.copacking.solver.improvement.NeighbourhoodSearch;
import planbook.models.copacking.solver.master.ColumnGeneration;
import planbook.models.copacking.solver.rounding.CandidatePlan;
import planbook.models.copacking.solver.rounding.Rounding;
import planbook.models.copacking.solver.state.SearchState;

/**
 * The steps of a solve after the bound: a first plan, and then whatever narrows the gap between
 * them.
 */
final class PlanSearch {
  /** A step counts as fruitless when it closes less than this share of the gap. */
  private static final double WORTHWHILE_GAIN = 0.02;

  private static final int PATIENCE = 2;
  private static final long MILLION = 1_000_000;

  private final SearchState search;
  private final ColumnGeneration root;
  private final SearchEffort effort;
  private final boolean shortened;
  private long firstWork;

  /**
   * @param shortened for a plan that has had its search, and has changed little since
   */
  PlanSearch(SearchState search, ColumnGeneration root, boolean shortened) {
    this.search = search;
    this.root = root;
    this.shortened = shortened;
    effort = search.problem.rules().effort();
  }

  void run() {
    firstPlan();
    firstWork = search.work();
    NeighbourhoodSearch dives = new NeighbourhoodSearch(search, root);
    // Not even the LP has a solution if it violates a row at the highest penalty.
    if (search.best().isEmpty()
        && root.violatedRows().length > 0
        && !new ColumnGeneration(root).raisePenalties()) {
      return;
    }
    if (!search.isLarge() || search.best().isEmpty()) {
      branchAndDive(dives);
    }
    if (search.isLarge() && search.best().isPresent() && goesOn()) {
      repeat(
          search.resources.hasMaterials() ? new MaterialSearch(search, root)::step : dives::step);
    }
  }

  private void firstPlan() {
    if (!search.isInterrupted()) {
      new Dive(search, new ColumnGeneration(root), null, Double.POSITIVE_INFINITY)
          .run()
          .ifPresent(CandidatePlan::submit);
    }
    search.report("Building a plan");
    if (search.best().isEmpty()
        || (!search.meetsTarget(search.bestCost()) && search.isInterrupted())) {
      Rounding.of(search, root).ifPresent(CandidatePlan::submit);
    }
    if (search.best().isEmpty()) {
      Rounding.of(search, CandidatePlan.firmOnly(search)).ifPresent(CandidatePlan::submit);
    }
  }

  /** Without a plan, even a quick search takes the normal time. */
  private boolean goesOn() {
    return !search.isDone()
        && search.work()
            < firstWork
                + budget(
                    search.best().isEmpty() && effort == SearchEffort.QUICK
                        ? SearchEffort.NORMAL
                        : effort);
  }

  /** A fixed amount of work, or for a large problem a multiple of what its first plan took. */
  private long budget(SearchEffort allowed) {
    return switch (allowed) {
      case QUICK -> Math.max(20 * MILLION, firstWork / 2);
      case NORMAL -> shortened ? 500 * MILLION : Math.max(2_400 * MILLION, 5 * firstWork);
      case THOROUGH -> Math.max(30_000 * MILLION, 50 * firstWork);
    };
  }

  /** For many products, where branching would take long to move the bound. */
  private void repeat(Runnable step) {
    for (int fruitless = 0;
        fruitless < PATIENCE * (effort == SearchEffort.THOROUGH ? 5 : 1) && goesOn(); ) {
      fruitless = gains(step) ? 0 : fruitless + 1;
    }
  }

  /**
   * Shares the work between the two. The longer the dives have been fruitless, the less they get. A
   * large problem comes here only to find its first plan.
   */
  private void branchAndDive(NeighbourhoodSearch dives) {
    BranchAndPrice tree = new BranchAndPrice(search, root);
    double credit = 0;
    int fruitless = 0;

    while (goesOn() && !tree.isExhausted() && !(search.isLarge() && search.best().isPresent())) {
      long before = search.work();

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
