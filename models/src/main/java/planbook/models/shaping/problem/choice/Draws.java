package planbook.models.shaping.problem.choice;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.random.SobolSequenceGenerator;
import org.hipparchus.special.Erf;

/**
 * Standard normal draws from the first points of a Sobol sequence, scrambled anew for each
 * customer. Each customer's draws are then evenly spread, and their errors cancel between
 * customers.
 */
public final class Draws {
  /** Beyond this many numbers, customers share their draws, so that memory stays bounded. */
  private static final int MOST_NUMBERS = 4_000_000;

  private final double[][][] sets;

  public Draws(int customers, int dimensions, int count, long seed) {
    int fitting = Math.max(1, MOST_NUMBERS / Math.max(1, dimensions * count));
    sets = new double[Math.min(customers, fitting)][dimensions][count];
    if (dimensions > 0) {
      SobolSequenceGenerator sequence = new SobolSequenceGenerator(dimensions);
      double[][] points = new double[count][];
      Arrays.setAll(points, draw -> sequence.nextVector());
      long[] seeds = new SplittableRandom(seed).longs(sets.length).toArray();
      IntStream.range(0, sets.length).parallel().forEach(at -> fill(sets[at], points, seeds[at]));
    }
  }

  private static void fill(double[][] set, double[][] points, long seed) {
    SplittableRandom random = new SplittableRandom(seed);

    for (int dimension = 0; dimension < set.length; dimension++) {
      long key = random.nextLong();
      for (int draw = 0; draw < points.length; draw++) {
        set[dimension][draw] = normal(scrambled(points[draw][dimension], key));
      }
    }
  }

  /**
   * Owen's scrambling by a hash. With the bits reversed, additions and multiplications let each bit
   * depend only on the bits before it.
   */
  private static double scrambled(double point, long key) {
    int digits = Integer.reverse((int) (long) (point * 0x1p32));
    digits ^= digits * 0x3d20adea;
    digits += (int) key;
    digits *= (int) (key >>> 32) | 1;
    digits ^= digits * 0x05526c56;
    digits ^= digits * 0x53a22864;
    return (Integer.toUnsignedLong(Integer.reverse(digits)) + 0.5) * 0x1p-32;
  }

  private static double normal(double share) {
    return Math.sqrt(2) * Erf.erfInv(2 * share - 1);
  }

  /** By varying attribute, then by draw. */
  public double[][] of(int customer) {
    return sets[customer % sets.length];
  }
}
