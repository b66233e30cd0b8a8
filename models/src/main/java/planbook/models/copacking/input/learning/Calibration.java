package planbook.models.copacking.input.learning;

import java.util.ArrayList;
import java.util.List;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.history.DemandHistory;

/**
 * Tests the learning on recent weeks. Each is predicted as it was when its release was due, without
 * anything that became known later.
 *
 * @param weeks the number of weeks that were tested
 * @param cases the forecasts in them
 */
public record Calibration(List<Point> points, int weeks, int cases) {
  private static final double[] CHANCES = {0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95};
  private static final int ENOUGH_CASES = 500;
  private static final int FEWEST_WEEKS = 4;
  private static final int MOST_WEEKS = 26;

  /**
   * How often orders stayed within the quantity that they were given this chance of staying within.
   */
  public record Point(double predicted, double realised) {}

  /** It has no points if no week can be tested. All orders must be dated. */
  public static Calibration of(CopackingInput input) {
    int ahead = input.shortestLeadTime();
    DemandHistory history = new DemandHistory(input, ahead + 1);
    double[] within = new double[CHANCES.length];
    int weeks = 0;
    int cases = 0;
    for (int week = -1;
        week - ahead >= history.firstOrigin()
            && week >= -MOST_WEEKS
            && (cases < ENOUGH_CASES || weeks < FEWEST_WEEKS);
        week--) {
      int origin = week - ahead;
      DemandLearner learner =
          new DemandLearner(
              new DemandHistory(input.in(input.currentWeek().plus(origin)), ahead + 1), ahead + 1);
      int before = cases;
      for (int product = 0; product < history.products(); product++) {
        if (history.isObserved(origin, product, week)
            && history.forecast(origin, product, week) > 0) {
          count(learner.predict(product, ahead, 0).demand(), history.sales(product, week), within);
          cases++;
        }
      }
      weeks += cases > before ? 1 : 0;
    }
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < CHANCES.length && cases > 0; i++) {
      points.add(new Point(CHANCES[i], within[i] / cases));
    }
    return new Calibration(points, weeks, cases);
  }

  /** An outcome that had a chance of its own, such as no orders, is spread over that chance. */
  private static void count(Distribution predicted, double sales, double[] within) {
    double below = predicted.cumulative(sales - 0.5);
    double upTo = predicted.cumulative(sales + 0.5);
    for (int i = 0; i < within.length; i++) {
      within[i] +=
          CHANCES[i] >= upTo ? 1 : CHANCES[i] <= below ? 0 : (CHANCES[i] - below) / (upTo - below);
    }
  }
}
