package planbook.models.network.solver;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns a {@link Sharing} into whole products, from large to small: the largest split product gets
 * a factory, all larger ones stay where they are, and the smaller ones are shared out again.
 */
final class Dive {
  /** A loss this small, as a share of the cost, is not worth another look. */
  private static final double NEGLIGIBLE = 2e-6;

  private Dive() {}

  static void run(
      Sharing start, int[] startTies, Incumbent incumbent, Work work, BooleanSupplier interrupted) {
    double[] volumes = start.table.volumes;
    int[] ties = startTies.clone();
    Sharing sharing = start;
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
      Sharing next = place(sharing, largest, tighter, work);
      if (next != null) {
        ties = tighter;
      } else {
        next = place(sharing, largest, ties, work);
      }
      sharing = next;
    }
  }

  /** Ties the product to the factory that leaves the least bound; null if none has room. */
  private static @Nullable Sharing place(Sharing sharing, int product, int[] ties, Work work) {
    Sharing best = null;
    for (int factory : sharing.candidates(product)) {
      if (best != null
          && best.bound <= sharing.bound * (1 + NEGLIGIBLE) + sharing.regret(product, factory)) {
        break;
      }
      ties[product] = factory;
      Sharing tried = Transport.solve(sharing.table, sharing.layout, ties, work).orElse(null);
      if (tried != null && (best == null || tried.bound < best.bound)) {
        best = tried;
      }
    }
    ties[product] = best == null ? Sharing.FREE : best.factoryOf[product];
    return best;
  }
}
