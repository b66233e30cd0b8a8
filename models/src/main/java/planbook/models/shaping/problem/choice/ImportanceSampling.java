package planbook.models.shaping.problem.choice;

/**
 * Where each customer's draws are centred: on the tastes that best explain that customer's choices.
 * Plain draws all but miss a customer of unusual tastes, and the estimates then move with the seed.
 * The draws are weighed back (importance sampling), so any aim simulates the same likelihood.
 */
@FunctionalInterface
public interface ImportanceSampling {
  /** In deviations from the class's centre, by varying attribute. */
  double[] shift(int customer, int group);

  static ImportanceSampling none(int dimensions) {
    double[] centre = new double[dimensions];
    return (customer, group) -> centre;
  }
}
