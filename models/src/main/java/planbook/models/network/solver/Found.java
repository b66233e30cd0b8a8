package planbook.models.network.solver;

import java.util.Optional;

/**
 * What a search ended with.
 *
 * @param lowerBound infinite when it is proven that there is no solution
 */
public record Found(Optional<Solution> solution, double lowerBound) {
  public static final Found NOTHING = new Found(Optional.empty(), 0);

  public double cost() {
    return solution.map(Solution::cost).orElse(Double.POSITIVE_INFINITY);
  }

  public boolean impossible() {
    return Double.isInfinite(lowerBound);
  }
}
