package planbook.models.shaping.problem.choice;

/**
 * The centre of each customer's draws. Draws around a class's centre rarely reach a customer with
 * unusual weights, so the estimates would depend on the seed. Shifted draws are reweighted by their
 * density ratio, so every shift simulates the same likelihood.
 */
@FunctionalInterface
public interface ImportanceSampling {
  /** By varying attribute, in standard deviations from the class's centre. */
  double[] shift(int customer, int group);

  static ImportanceSampling none(int dimensions) {
    double[] centre = new double[dimensions];
    return (customer, group) -> centre;
  }
}
