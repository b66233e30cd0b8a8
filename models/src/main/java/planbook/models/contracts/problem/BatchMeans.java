package planbook.models.contracts.problem;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;

/** A cost in each independent batch of paths. Two on the same paths compare batch by batch. */
public record BatchMeans(List<Double> values) {
  /** Amounts this close, relative to their size, are the same but for rounding. */
  private static final double TIE = 1e-9;

  public double mean() {
    return values.stream().mapToDouble(Double::doubleValue).sum() / values.size();
  }

  /** Half the width of the mean's 95% confidence interval. */
  public double margin() {
    return student().inverseCumulativeProbability(0.975) * standardError();
  }

  public BatchMeans minus(BatchMeans other) {
    return new BatchMeans(
        IntStream.range(0, values.size())
            .mapToObj(batch -> values.get(batch) - other.values.get(batch))
            .toList());
  }

  /** The one-sided confidence that the true mean is below the other's; a half for a tie. */
  public double confidenceBelow(BatchMeans other) {
    BatchMeans saving = other.minus(this);
    if (Math.abs(saving.mean()) <= TIE * Math.abs(mean())) {
      return 0.5;
    }
    double t = saving.mean() / saving.standardError();
    return student().cumulativeProbability(Math.max(-1e6, Math.min(1e6, t)));
  }

  private double standardError() {
    double mean = mean();
    double squares = values.stream().mapToDouble(value -> (value - mean) * (value - mean)).sum();
    return Math.sqrt(squares / (values.size() - 1) / values.size());
  }

  private TDistribution student() {
    return new TDistribution(values.size() - 1);
  }
}
