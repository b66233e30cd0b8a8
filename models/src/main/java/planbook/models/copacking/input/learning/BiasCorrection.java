package planbook.models.copacking.input.learning;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import planbook.models.copacking.input.history.Observation;
import planbook.models.copacking.input.history.TrackRecord;

/**
 * Corrects a forecast for its product's own record, by a ridge regression over the cases of a
 * class. This moves each product by its own amount, where the forest can only sort them into
 * groups.
 */
final class BiasCorrection {
  private static final int TERMS = 4;

  /** Draws the slopes toward 0, as strongly as this many cases would. */
  private static final double RIDGE = 5;

  private static final double LARGEST_FACTOR = 4;

  private final double[] coefficients;

  /**
   * @param ratios each case's final orders over its forecast
   */
  BiasCorrection(List<Observation> cases, double[] ratios, double[] weights) {
    double meanWeight = Arrays.stream(weights).average().orElse(1);
    double[][] squares = new double[TERMS][TERMS];
    double[] cross = new double[TERMS];
    for (int row = 0; row < ratios.length; row++) {
      double[] terms = terms(cases.get(row));
      for (int i = 0; i < TERMS; i++) {
        double weighted = weights[row] / meanWeight * terms[i];
        cross[i] += weighted * Math.min(LARGEST_FACTOR, ratios[row]);
        for (int k = 0; k < TERMS; k++) {
          squares[i][k] += weighted * terms[k];
        }
      }
    }
    for (int i = 1; i < TERMS; i++) {
      squares[i][i] += RIDGE;
    }
    coefficients =
        new LUDecomposition(MatrixUtils.createRealMatrix(squares))
            .getSolver()
            .solve(MatrixUtils.createRealVector(cross))
            .toArray();
  }

  /** A constant, the long-run and the recent bias, and the usual sales against the forecast. */
  private static double[] terms(Observation known) {
    TrackRecord record = known.record();
    // Chance alone moves a count of a few units by a large share, so such counts say less.
    double units = record.forecast() / (record.forecast() + 10);
    double weeks = record.forecastWeeks() / (record.forecastWeeks() + 4);
    return new double[] {
      1,
      units * weeks * excess(record.sold(), record.forecast()),
      record.recentForecast()
          / (record.recentForecast() + 10)
          * excess(record.recentSold(), record.recentForecast()),
      weeks * excess(record.sales(), record.weeks() * known.forecast())
    };
  }

  private static double excess(double actual, double expected) {
    return expected > 1e-9 ? Math.min(2, actual / expected - 1) : 0;
  }

  /** What to multiply the forecast by, relative to a product without a record. */
  double factor(Observation known) {
    double[] terms = terms(known);
    double shift = 0;
    for (int i = 1; i < TERMS; i++) {
      shift += coefficients[i] * terms[i];
    }
    return Math.max(
        1 / LARGEST_FACTOR, Math.min(LARGEST_FACTOR, 1 + shift / Math.max(0.1, coefficients[0])));
  }
}
