package planbook.models.copacking.solver.master;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import planbook.models.copacking.solver.column.Schedule;
import planbook.models.copacking.solver.state.SearchState;

/** Column generation without restrictions, whose bound holds for every plan. */
public final class RootRelaxation {
  private static final int MAX_ROUNDS = 200;
  private static final int KEPT_COLUMNS = 25;

  /** Pricing ignores part shifts while a round still finds savings of this share of the cost. */
  private static final double RELAXED_SAVING = 0.02;

  private RootRelaxation() {}

  public static ColumnGeneration solve(SearchState search) {
    return solve(search, new ColumnGeneration(search), true);
  }

  /** Starts from some good schedules for each product. */
  public static ColumnGeneration solve(SearchState search, IntFunction<List<Schedule>> known) {
    ColumnGeneration root = new ColumnGeneration(search);
    IntStream.range(0, search.products())
        .forEach(
            product ->
                known
                    .apply(product)
                    .forEach(schedule -> root.add(product, search.column(product, schedule))));
    return solve(search, root, false);
  }

  private static ColumnGeneration solve(
      SearchState search, ColumnGeneration root, boolean startsRelaxed) {
    boolean relaxed = startsRelaxed;
    root.solveMaster();
    for (int round = 0; round < MAX_ROUNDS && !search.isInterrupted(); round++) {
      double saving = root.priceAll(relaxed);
      search.raiseBound(root.bound());
      search.report("Pricing capacity");
      if (Boolean.getBoolean("log") && search.products() > 30) {
        System.err.println(
            "round "
                + round
                + " "
                + root.cost()
                + " "
                + root.bound()
                + " viol "
                + root.violatedRows().length
                + " "
                + search.deadline.elapsed());
      }
      boolean raised = !relaxed && root.raisePenalties();
      boolean close =
          !relaxed
              && (root.cost() - root.bound()
                      <= (startsRelaxed ? 0.02 : 0.2) * search.allowedGap(root.cost())
                  || saving <= 1e-6 * Math.abs(root.cost()));
      raised |= !relaxed && saving < 0.5 * search.allowedGap(root.cost()) && root.tightenCaps();
      relaxed &= saving > RELAXED_SAVING * Math.abs(root.cost());
      root.solveMaster();
      if (Boolean.getBoolean("log") && search.products() > 30) {
        System.err.println("   lp " + search.deadline.elapsed());
      }
      if (close && !raised) {
        break;
      }
    }
    root.shrink(KEPT_COLUMNS);
    return root;
  }
}
