package planbook.models.promising.solver.scoring;

import java.util.Arrays;
import java.util.List;
import planbook.models.promising.input.Weights;

/** A customer's criteria on the scale of 0 to 1. */
public record Scorecard(CustomerProfile profile, double accuracy, double leadTime, double profit) {
  /** A customer without a lead time gets the mean of the others, neither favoured nor punished. */
  public static List<Scorecard> of(List<CustomerProfile> customers) {
    double[] leadTimes =
        customers.stream().flatMapToDouble(profile -> profile.leadTime().stream()).toArray();
    double usual = Arrays.stream(leadTimes).average().orElse(0);
    MinMaxScale accuracy =
        MinMaxScale.of(customers.stream().mapToDouble(CustomerProfile::accuracy));
    MinMaxScale leadTime = MinMaxScale.of(Arrays.stream(leadTimes));
    MinMaxScale profit = MinMaxScale.of(customers.stream().mapToDouble(CustomerProfile::profit));
    return customers.stream()
        .map(
            profile ->
                new Scorecard(
                    profile,
                    accuracy.points(profile.accuracy()),
                    leadTime.points(profile.leadTime().orElse(usual)),
                    profit.points(profile.profit())))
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
