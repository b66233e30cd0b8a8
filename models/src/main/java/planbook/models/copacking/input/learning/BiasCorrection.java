package planbook.models.copacking.input.learning;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import planbook.models.copacking.input.history.DemandHistory;
import planbook.models.copacking.input.history.Observation;
import planbook.models.copacking.input.history.TrackRecord;

/**
 * Corrects a forecast for its product's own record, by a Bayesian linear regression over past
 * cases. This moves each product by its own amount, where the forest can only sort them into
 * groups.
 */
final class BiasCorrection {
  /** Without cases, half of a product's long-run bias is taken to last. */
  static final BiasCorrection USUAL = new BiasCorrection(new double[] {1, 0.5, 0, 0});

  /** For a forecast that already follows the sales. */
  static final BiasCorrection NONE = new BiasCorrection(new double[] {1, 0, 0, 0});

  private static final int TERMS = 4;

  /** Of each slope around the one that is expected before the cases are seen. */
  private static final double PRIOR_VARIANCE = 0.1;

  private static final double LARGEST_FACTOR = 4;

  private final double[] coefficients;

  private BiasCorrection(double[] coefficients) {
    this.coefficients = coefficients;
  }

  /**
   * This correction, updated by cases that have a forecast. The less they scatter, the more they
   * count.
   */
  BiasCorrection updatedBy(List<Observation> cases, DemandHistory history) {
    if (cases.size() <= TERMS) {
      return this;
    }
    double meanWeight = cases.stream().mapToDouble(Observation::weight).average().orElseThrow();
    double[][] squares = new double[TERMS][TERMS];
    double[] cross = new double[TERMS];
    double ratioSquares = 0;
    for (Observation known : cases) {
      double[] terms = terms(known);
      double weight = known.weight() / meanWeight;
      double ratio =
          Math.min(
              LARGEST_FACTOR,
              history.salesToLearnFrom(known.product(), known.week()) / known.forecast());
      ratioSquares += weight * ratio * ratio;
      for (int i = 0; i < TERMS; i++) {
        cross[i] += weight * terms[i] * ratio;
        for (int k = 0; k < TERMS; k++) {
          squares[i][k] += weight * terms[i] * terms[k];
        }
      }
    }
    RealMatrix normal = MatrixUtils.createRealMatrix(squares);
    RealVector right = MatrixUtils.createRealVector(cross);
    RealVector fitted = MatrixUtils.createRealVector(coefficients);
    boolean[] dropped = new boolean[TERMS];
    // The scatter and the slopes depend on each other, and settle in a few rounds.
    for (int round = 0; round < 8; round++) {
      double residual =
          ratioSquares - 2 * fitted.dotProduct(right) + fitted.dotProduct(normal.operate(fitted));
      double variance = Math.max(1e-10, residual / (cases.size() - TERMS));
      double ridge = variance / PRIOR_VARIANCE;
      RealMatrix left = normal.copy();
      RealVector pulled = right.copy();
      for (int i = 1; i < TERMS; i++) {

        left.addToEntry(i, i, dropped[i] ? 1e9 : ridge);
        pulled.addToEntry(i, dropped[i] ? 0 : ridge * coefficients[i]);
      }
      RealMatrix inverse = new QRDecomposition(left).getSolver().getInverse();
      fitted = inverse.operate(pulled);
      // A slope is held at 0 if it is negative, or if it was not expected and could be chance.
      for (int i = 1; i < TERMS && round >= 2; i++) {
        double least =
            coefficients[i] > 1e-3 ? 0 : 2 * Math.sqrt(Math.abs(variance * inverse.getEntry(i, i)));
        dropped[i] |= fitted.getEntry(i) < least;
      }
    }
    double[] found = fitted.toArray();
    double lasting = Arrays.stream(found).skip(1).sum();
    // No more than the whole of a bias can last.
    for (int i = 1; i < TERMS && lasting > 1; i++) {
      found[i] /= lasting;
    }
    return new BiasCorrection(found);
  }

  /** A constant, the long-run and the recent bias, and the usual sales against the forecast. */
  private static double[] terms(Observation known) {
    TrackRecord record = known.record();
    double weeks = record.forecastWeeks() / (record.forecastWeeks() + 1);
    // Chance alone moves a count of a few units by a large share, so such counts say less.
    return new double[] {
      1,
      weeks * Math.min(2, record.bias()),
      record.recentForecast()
          / (record.recentForecast() + 10)
          * excess(record.recentSold(), record.recentForecast()),
      weeks * excess(record.sales(), record.weeks() * known.forecast())
    };
  }

  private static double excess(double actual, double expected) {
    return expected > 1e-9 ? Math.min(2, actual / expected - 1) : 0;
  }

  /** The bias that all products share is left to the forest, which also sees the orders. */
  Observation apply(Observation known) {
    if (known.forecast() == 0) {
      return known;
    }
    double[] terms = terms(known);
    double shift = 0;
    for (int i = 1; i < TERMS; i++) {
      shift += coefficients[i] * terms[i];
    }
    // Rounded, so that an exact forecast stays exact.
    double factor = 1 + Math.rint(1000 * shift / Math.max(0.1, coefficients[0])) / 1000;
    return known.withForecast(
        known.forecast() * Math.max(1 / LARGEST_FACTOR, Math.min(LARGEST_FACTOR, factor)));
  }
}
