package planbook.models.shaping.solver.likelihood;

import java.util.Arrays;
import java.util.List;
import planbook.models.shaping.input.choice.Distribution;
import planbook.models.shaping.problem.choice.Logit;

/**
 * The simulated likelihood of a class whose weights vary. A fit spends nearly all its time here, so
 * every inner loop runs over the draws, which lets the JIT vectorise it.
 */
final class SimulatedPanelLikelihood implements PanelLikelihood {
  /** Caps utility differences against overflow. A draw at this cap has no weight anyway. */
  private static final double LARGEST_DIFFERENCE = 300;

  private static final double NEAR_OVERFLOW = 1e150;

  private final ParameterLayout layout;
  private final double[][] weights;
  private final double[][] slopes;
  private final double[][] odds;

  private final double[] total;
  private final double[] product;
  private final double[] logProbability;

  SimulatedPanelLikelihood(ParameterLayout layout, int draws, int mostRejected) {
    this.layout = layout;
    weights = new double[layout.attributes()][draws];
    slopes = new double[layout.attributes()][draws];
    odds = new double[mostRejected][draws];

    total = new double[draws];
    product = new double[draws];
    logProbability = new double[draws];
  }

  @Override
  public double evaluate(
      List<double[][]> choices,
      double[][] normals,
      double[] shift,
      double[] parameters,
      int group,
      double[] score) {
    for (int attribute = 0; attribute < weights.length; attribute++) {
      drawWeights(attribute, normals, shift, parameters, group);
      Arrays.fill(slopes[attribute], 0);
    }
    Arrays.fill(product, 1);
    setImportanceWeights(normals, shift);
    for (double[][] rejected : choices) {
      add(rejected);
    }
    takeLogs(0);
    double logSum = Logit.toShares(logProbability);
    for (int attribute = 0; attribute < weights.length; attribute++) {
      double[] slope = slopes[attribute];
      multiply(slope, logProbability);
      if (layout.distribution(attribute).isSigned()) {
        multiply(slope, weights[attribute]);
      }
      score[layout.centre(group, attribute)] = sum(slope);
      if (layout.distribution(attribute).varies()) {
        multiply(slope, normals[layout.dimension(attribute)]);
        score[layout.spread(group, attribute)] =
            sum(slope)
                + shift[layout.dimension(attribute)] * score[layout.centre(group, attribute)];
      }
    }
    return logSum - Math.log(total.length);
  }

  /**
   * Sets each draw's log probability to its log importance weight: the class's density over the
   * shifted density.
   */
  private void setImportanceWeights(double[][] normals, double[] shift) {
    double squares = 0;
    for (double deviations : shift) {
      squares += deviations * deviations;
    }
    Arrays.fill(logProbability, -squares / 2);
    for (int dimension = 0; dimension < shift.length; dimension++) {
      addTimes(logProbability, normals[dimension], -shift[dimension]);
    }
  }

  private void drawWeights(
      int attribute, double[][] normals, double[] shift, double[] parameters, int group) {
    Distribution distribution = layout.distribution(attribute);
    double[] weight = weights[attribute];
    double centre = parameters[layout.centre(group, attribute)];
    if (distribution.varies()) {
      double spread = parameters[layout.spread(group, attribute)];
      Arrays.fill(weight, centre + spread * shift[layout.dimension(attribute)]);
      addTimes(weight, normals[layout.dimension(attribute)], spread);
    } else {
      Arrays.fill(weight, centre);
    }
    if (distribution.isSigned()) {
      for (int draw = 0; draw < weight.length; draw++) {
        weight[draw] = distribution.weight(weight[draw]);
      }
    }
  }

  private void add(double[][] rejected) {
    Arrays.fill(total, 1);
    for (int other = 0; other < rejected.length; other++) {
      Arrays.fill(odds[other], 0);
      for (int attribute = 0; attribute < weights.length; attribute++) {
        addTimes(odds[other], weights[attribute], rejected[other][attribute]);
      }
      exponentiate(odds[other]);
      addTimes(total, odds[other], 1);
    }
    // One logarithm for many choices is much cheaper than one for each.
    multiply(product, total);
    takeLogs(NEAR_OVERFLOW);
    invert(total);
    for (int other = 0; other < rejected.length; other++) {
      multiply(odds[other], total);
      for (int attribute = 0; attribute < weights.length; attribute++) {
        addTimes(slopes[attribute], odds[other], -rejected[other][attribute]);
      }
    }
  }

  private void takeLogs(double above) {
    for (int draw = 0; draw < product.length; draw++) {
      if (!(product[draw] <= above)) {
        logProbability[draw] -= Math.log(product[draw]);
        product[draw] = 1;
      }
    }
  }

  /**
   * Computes exp(x) as a Taylor series at x / 1024, squared ten times. Unlike {@code Math.exp} it
   * can be vectorised. It is accurate to twelve digits wherever a draw has any weight.
   */
  private static void exponentiate(double[] values) {
    for (int draw = 0; draw < values.length; draw++) {
      values[draw] =
          Math.max(-LARGEST_DIFFERENCE, Math.min(LARGEST_DIFFERENCE, values[draw])) * (1.0 / 1024);
    }
    for (int draw = 0; draw < values.length; draw++) {
      double x = values[draw];
      double tail = 1.0 / 24 + x * (1.0 / 120 + x * (1.0 / 720 + x * (1.0 / 5040)));
      values[draw] = 1 + x * (1 + x * (1.0 / 2 + x * (1.0 / 6 + x * tail)));
    }
    for (int draw = 0; draw < values.length; draw++) {
      values[draw] = toThe32nd(toThe32nd(values[draw]));
    }
  }

  private static double toThe32nd(double x) {
    double square = x * x;
    double fourth = square * square;
    double eighth = fourth * fourth;
    double sixteenth = eighth * eighth;
    return sixteenth * sixteenth;
  }

  private static void addTimes(double[] target, double[] values, double factor) {
    if (factor != 0) {
      for (int draw = 0; draw < target.length; draw++) {
        target[draw] += factor * values[draw];
      }
    }
  }

  private static void multiply(double[] target, double[] factors) {
    for (int draw = 0; draw < target.length; draw++) {
      target[draw] *= factors[draw];
    }
  }

  private static void invert(double[] values) {
    for (int draw = 0; draw < values.length; draw++) {
      values[draw] = 1 / values[draw];
    }
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
