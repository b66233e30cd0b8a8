package planbook.models.network.solver.assignment;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import planbook.models.network.solver.state.Incumbent;
import planbook.models.network.solver.state.WorkCounter;

/**
 * Turns a {@link FractionalAssignment} into whole products, from large to small: the largest split
 * product gets a factory, all larger ones stay where they are, and the smaller ones are shared out
 * again.
 */
public final class Dive {
  /** A loss this small, as a share of the cost, is not worth another look. */
  private static final double NEGLIGIBLE = 2e-6;

  private Dive() {}

  public static void run(
      FractionalAssignment start,
      int[] startTies,
      Incumbent incumbent,
      WorkCounter work,
      BooleanSupplier interrupted) {
    double[] volumes = start.table.volumes;
    int[] ties = startTies.clone();
    FractionalAssignment sharing = start;
    while (sharing != null && sharing.bound < incumbent.cutoff()) {
      sharing.rounded().ifPresent(incumbent::offer);
      if (sharing.split.length == 0
          || incumbent.cost() <= sharing.bound * (1 + NEGLIGIBLE)
          || interrupted.getAsBoolean()) {
        return;
      }
      int largest = sharing.split[0];
      int[] tighter = ties.clone();
      for (int product = 0; product < ties.length; product++) {
        if (volumes[product] > volumes[largest]) {
          tighter[product] = sharing.factoryOf[product];
        }
      }
      FractionalAssignment next = fixToBestFactory(sharing, largest, tighter, work);
      if (next != null) {
        ties = tighter;
      } else {
        next = fixToBestFactory(sharing, largest, ties, work);
      }
      sharing = next;
    }
  }

  /** Ties the product to the factory that leaves the least bound; null if none has room. */
  private static @Nullable FractionalAssignment fixToBestFactory(
      FractionalAssignment sharing, int product, int[] ties, WorkCounter work) {
    FractionalAssignment best = null;
    for (int factory : sharing.candidates(product)) {
      if (best != null
          && best.bound
              <= sharing.bound * (1 + NEGLIGIBLE) + sharing.reducedCost(product, factory)) {
        break;
      }
      ties[product] = factory;
      FractionalAssignment tried =
          TransportationSolver.solve(sharing.table, sharing.layout, ties, work).orElse(null);
      if (tried != null && (best == null || tried.bound < best.bound)) {
        best = tried;
      }
    }
    ties[product] = best == null ? FractionalAssignment.FREE : best.factoryOf[product];
    return best;
  }
}
