package planbook.models.network.solver.state;

import java.util.Optional;

/**
 * A search's best solution, if it has one, and its lower bound.
 *
 * @param lowerBound infinite when it is proven that there is no solution
 */
public record SearchResult(Optional<Solution> solution, double lowerBound) {
  public static final SearchResult NOT_SEARCHED = new SearchResult(Optional.empty(), 0);

  public double cost() {
    return solution.map(Solution::cost).orElse(Double.POSITIVE_INFINITY);
  }

  public boolean isInfeasible() {
    return Double.isInfinite(lowerBound);
  }
}
