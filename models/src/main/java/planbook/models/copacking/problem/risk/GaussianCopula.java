package planbook.models.copacking.problem.risk;

import java.util.Arrays;
import org.hipparchus.distribution.continuous.NormalDistribution;
import planbook.models.copacking.input.learning.Distribution;

/**
 * The joint probabilities of the slices of two distributions whose normal scores are correlated.
 */
final class GaussianCopula {
  private static final int SLICES = Distribution.SLICES;

  private final double correlation;
  private final double[][] joint = new double[SLICES][SLICES];

  GaussianCopula(double correlation) {
    this.correlation = correlation;
    NormalDistribution normal = new NormalDistribution();
    double[] score = new double[SLICES];
    Arrays.setAll(
        score,
        slice ->
            normal.inverseCumulativeProbability(
                Distribution.below(slice) + Distribution.weight(slice) / 2));
    double factor = correlation / (1 - correlation * correlation);
    for (int i = 0; i < SLICES; i++) {
      for (int k = 0; k < SLICES; k++) {
        double exponent =
            score[i] * score[k] - correlation * (score[i] * score[i] + score[k] * score[k]) / 2;
        joint[i][k] =
            Distribution.weight(i) * Distribution.weight(k) * StrictMath.exp(factor * exponent);
      }
    }
    fitMargins();
  }

  /** Scales rows and columns in turn, until each adds up to the probability of its slice. */
  private void fitMargins() {
    double[] factor = new double[SLICES];
    for (int round = 0; round < 40; round++) {
      Arrays.setAll(factor, i -> Math.sqrt(Distribution.weight(i) / Arrays.stream(joint[i]).sum()));
      for (int i = 0; i < SLICES; i++) {
        for (int k = 0; k < SLICES; k++) {
          joint[i][k] *= factor[i] * factor[k];
        }
      }
    }
  }

  double correlation() {
    return correlation;
  }

  /**
   * For each slice of the second distribution, its chance together with this slice of the first.
   */
  double[] jointWith(int slice) {
    return joint[slice];
  }
}
