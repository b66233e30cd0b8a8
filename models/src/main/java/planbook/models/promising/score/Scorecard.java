package planbook.models.promising.score;

import java.util.Arrays;
import java.util.List;
import planbook.models.promising.Weights;

/** A customer's criteria on the scale of 0 to 1. */
public record Scorecard(Conduct conduct, double accuracy, double leadTime, double profit) {
  /** A customer without a lead time gets the mean of the others, neither favoured nor punished. */
  public static List<Scorecard> of(List<Conduct> customers) {
    double[] leadTimes =
        customers.stream().flatMapToDouble(conduct -> conduct.leadTime().stream()).toArray();
    double usual = Arrays.stream(leadTimes).average().orElse(0);
    Scale accuracy = Scale.of(customers.stream().mapToDouble(Conduct::accuracy));
    Scale leadTime = Scale.of(Arrays.stream(leadTimes));
    Scale profit = Scale.of(customers.stream().mapToDouble(Conduct::profit));
    return customers.stream()
        .map(
            conduct ->
                new Scorecard(
                    conduct,
                    accuracy.points(conduct.accuracy()),
                    leadTime.points(conduct.leadTime().orElse(usual)),
                    profit.points(conduct.profit())))
        .toList();
  }

  public double score(Weights weights) {
    return rounded(
        weights.accuracy() * accuracy + weights.leadTime() * leadTime + weights.profit() * profit);
  }

  /** Scores that differ only by rounding must tie. */
  static double rounded(double score) {
    return Math.rint(score * 1e9) / 1e9;
  }
}
