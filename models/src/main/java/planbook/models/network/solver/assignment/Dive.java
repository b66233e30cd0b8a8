package planbook.models.network.solver.assignment;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import planbook.models.network.solver.state.Incumbent;
import planbook.models.network.solver.state.WorkCounter;

/**
 * Rounds a {@link FractionalAssignment} from the largest product to the smallest. Each step fixes
 * the largest split product to a factory, fixes all larger ones where they are, and solves again
 * for the smaller ones.
 */
public final class Dive {
  /** A difference below this share of the cost does not justify another solve. */
  private static final double NEGLIGIBLE = 2e-6;

  private Dive() {}

  public static void run(
      FractionalAssignment start,
      int[] startFixed,
      Incumbent incumbent,
      WorkCounter work,
      BooleanSupplier interrupted) {
    double[] volumes = start.table.volumes;
    int[] fixed = startFixed.clone();
    FractionalAssignment fractional = start;
    while (fractional != null && fractional.bound < incumbent.cutoff()) {
      fractional.rounded().ifPresent(incumbent::offer);
      if (fractional.split.length == 0
          || incumbent.cost() <= fractional.bound * (1 + NEGLIGIBLE)
          || interrupted.getAsBoolean()) {
        return;
      }
      int largest = fractional.split[0];
      int[] tighter = fixed.clone();
      for (int product = 0; product < fixed.length; product++) {
        if (volumes[product] > volumes[largest]) {
          tighter[product] = fractional.factoryOf[product];
        }
      }
      FractionalAssignment next = fixToBestFactory(fractional, largest, tighter, work);
      if (next != null) {
        fixed = tighter;
      } else {
        next = fixToBestFactory(fractional, largest, fixed, work);
      }
      fractional = next;
    }
  }

  /** Fixes the product to the factory that gives the lowest bound; null if none has room. */
  private static @Nullable FractionalAssignment fixToBestFactory(
      FractionalAssignment fractional, int product, int[] fixed, WorkCounter work) {
    FractionalAssignment best = null;
    for (int factory : fractional.candidates(product)) {
      if (best != null
          && best.bound
              <= fractional.bound * (1 + NEGLIGIBLE) + fractional.reducedCost(product, factory)) {
        break;
      }
      fixed[product] = factory;
      FractionalAssignment tried =
          TransportationSolver.solve(fractional.table, fractional.layout, fixed, work).orElse(null);
      if (tried != null && (best == null || tried.bound < best.bound)) {
        best = tried;
      }
    }
    fixed[product] = best == null ? FractionalAssignment.FREE : best.factoryOf[product];
    return best;
  }
}
