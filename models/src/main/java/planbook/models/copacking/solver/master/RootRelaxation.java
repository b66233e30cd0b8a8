package planbook.models.copacking.solver.master;

import java.util.List;
import java.util.function.BooleanSupplier;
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

  /**
   * A large LP is solved only to this share of the last round's saving, since the next round
   * changes it anyway.
   */
  private static final double LP_TOLERANCE = 0.3;

  private RootRelaxation() {}

  public static ColumnGeneration solve(SearchState search) {
    return solveFrom(search, product -> List.of());
  }

  /**
   * The same with schedules to start from. It ends early if the search's incumbent meets the
   * target.
   */
  public static ColumnGeneration solveFrom(SearchState search, IntFunction<List<Schedule>> known) {
    return converge(
        search, seeded(search, known), true, search.isLarge() ? 0.06 : 0.02, search::isDone);
  }

  /**
   * For a part or a variant of a plan, which has good schedules to start from and needs less
   * precision.
   */
  public static ColumnGeneration solve(SearchState search, IntFunction<List<Schedule>> known) {
    return converge(search, seeded(search, known), false, 0.2, () -> false);
  }

  private static ColumnGeneration seeded(SearchState search, IntFunction<List<Schedule>> known) {
    ColumnGeneration root = new ColumnGeneration(search);
    IntStream.range(0, search.products())
        .forEach(
            product ->
                known
                    .apply(product)
                    .forEach(schedule -> root.add(product, search.column(product, schedule))));
    return root;
  }

  /**
   * @param precision the share of the target gap that the bound may stay below the LP's cost
   */
  private static ColumnGeneration converge(
      SearchState search,
      ColumnGeneration root,
      boolean startsRelaxed,
      double precision,
      BooleanSupplier enough) {
    boolean relaxed = startsRelaxed;
    search.raiseBound(root.bound());
    search.report("Pricing capacity");
    root.solveMaster();
    for (int round = 0; round < MAX_ROUNDS && !search.isInterrupted(); round++) {
      double saving = root.priceAll(relaxed);
      search.raiseBound(root.bound());
      search.report("Pricing capacity");
      double allowed = search.allowedGap(root.cost());
      boolean done =
          !relaxed
              && (root.cost() - root.bound() <= precision * allowed
                  || saving <= 1e-6 * Math.abs(root.cost()));
      // Both change the LP, so they wait until its prices have settled.
      done &= relaxed || !root.raisePenalties();
      done &=
          relaxed
              || saving > Math.max(0.5 * allowed, 1e-3 * Math.abs(root.cost()))
              || !root.tightenCaps();
      relaxed &= saving > RELAXED_SAVING * Math.abs(root.cost());
      root.solveMaster(
          search.isLarge() && !done
              ? LP_TOLERANCE * Math.min(saving, RELAXED_SAVING * root.cost())
              : 0);
      if (done || (!relaxed && enough.getAsBoolean())) {
        break;
      }
    }
    root.shrink(KEPT_COLUMNS);
    return root;
  }
}
