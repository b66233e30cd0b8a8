package planbook.models.network.solver;

import java.util.Optional;

/** The best solution so far. */
final class Incumbent {
  private static final double NOISE = 1e-11;

  private Optional<Solution> best = Optional.empty();

  void offer(Solution solution) {
    if (solution.cost() < cutoff()) {
      best = Optional.of(solution);
    }
  }

  Optional<Solution> solution() {
    return best;
  }

  double cost() {
    return best.isPresent() ? best.get().cost() : Double.POSITIVE_INFINITY;
  }

  /** What a solution must cost less than to count as better. */
  double cutoff() {
    return cost() * (1 - NOISE);
  }
}
