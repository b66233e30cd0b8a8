package planbook.models.shaping.choice;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.random.SobolSequenceGenerator;
import org.hipparchus.special.Erf;

/**
 * Standard normal draws from a Sobol sequence that the seed shifts. Each customer gets the next
 * stretch of it, so that the errors of the simulation cancel between customers.
 */
final class Draws {
  /** Beyond this many numbers, customers share stretches, so that memory stays bounded. */
  private static final int MOST_NUMBERS = 4_000_000;

  private final double[][][] stretches;

  Draws(int customers, int dimensions, int count, long seed) {
    int fitting = Math.max(1, MOST_NUMBERS / Math.max(1, dimensions * count));
    stretches = new double[Math.min(customers, fitting)][dimensions][count];
    if (dimensions > 0) {
      double[] shift = new SplittableRandom(seed).doubles(dimensions).toArray();
      SobolSequenceGenerator sequence = new SobolSequenceGenerator(dimensions);
      for (double[][] stretch : stretches) {
        for (int draw = 0; draw < count; draw++) {
          double[] point = sequence.nextVector();
          for (int dimension = 0; dimension < dimensions; dimension++) {
            double shifted = point[dimension] + shift[dimension];
            stretch[dimension][draw] = shifted < 1 ? shifted : shifted - 1;
          }
        }
      }
      IntStream.range(0, stretches.length).parallel().forEach(at -> toNormal(stretches[at]));
    }
  }

  private static void toNormal(double[][] stretch) {
    for (double[] values : stretch) {
      for (int draw = 0; draw < values.length; draw++) {
        values[draw] = Math.sqrt(2) * Erf.erfInv(2 * Math.max(1e-12, values[draw]) - 1);
      }
    }
  }

  /** By varying attribute, then by draw. */
  double[][] of(int customer) {
    return stretches[customer % stretches.length];
  }
}
