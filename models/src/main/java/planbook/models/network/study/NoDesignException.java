package planbook.models.network.study;

import java.util.List;
import planbook.models.network.problem.Obstacle;

/** There is no design, or none was found in time. */
public final class NoDesignException extends Exception {
  private static final long serialVersionUID = 1;

  private final transient List<Obstacle> obstacles;

  NoDesignException(List<Obstacle> obstacles) {
    super(obstacles.isEmpty() ? "the search ended before it found a design" : obstacles.toString());
    this.obstacles = List.copyOf(obstacles);
  }

  /** None if the search was cut short. */
  public List<Obstacle> obstacles() {
    return obstacles;
  }
}
