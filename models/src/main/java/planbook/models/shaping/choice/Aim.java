package planbook.models.shaping.choice;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealVector;

/**
 * Where each customer's draws are centred: on the tastes that best explain that customer's choices.
 * Plain draws all but miss a customer of unusual tastes, and the estimates then move with the seed.
 * The draws are weighed back (importance sampling), so any aim simulates the same likelihood.
 */
@FunctionalInterface
interface Aim {
  /** In deviations from the class's centre, by varying attribute. */
  double[] of(int customer, int group);

  static Aim none(int dimensions) {
    double[] centre = new double[dimensions];
    return (customer, group) -> centre;
  }

  static Aim atLikeliestTastes(Contrasts contrasts, Layout layout, RealVector parameters) {
    if (layout.varying() == 0) {
      return none(0);
    }
    List<LikeliestTastes> classes =
        IntStream.range(0, layout.classes())
            .mapToObj(group -> new LikeliestTastes(layout, parameters, group))
            .toList();
    double[][][] aims =
        IntStream.range(0, contrasts.customers())
            .parallel()
            .mapToObj(
                at ->
                    classes.stream()
                        .map(each -> each.of(contrasts.of(at)))
                        .toArray(double[][]::new))
            .toArray(double[][][]::new);
    return (customer, group) -> aims[customer][group];
  }
}
