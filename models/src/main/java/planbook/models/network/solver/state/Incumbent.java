package planbook.models.network.solver.state;

import java.util.Optional;

/** The best solution so far. */
public final class Incumbent {
  private static final double TOLERANCE = 1e-11;

  private Optional<Solution> best = Optional.empty();

  public void offer(Solution solution) {
    if (solution.cost() < cutoff()) {
      best = Optional.of(solution);
    }
  }

  public Optional<Solution> solution() {
    return best;
  }

  public double cost() {
    return best.isPresent() ? best.get().cost() : Double.POSITIVE_INFINITY;
  }

  /** What a solution must cost less than to count as better. */
  public double cutoff() {
    return cost() * (1 - TOLERANCE);
  }
}
