package planbook.models.contracts.problem;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import planbook.models.Estimate;

/**
 * The mean cost in each independent batch of paths. Costs from the same paths are compared batch by
 * batch.
 */
public record BatchMeans(List<Double> values) {
  /** Amounts this close, relative to their size, are the same but for rounding. */
  private static final double TIE = 1e-8;

  public double mean() {
    return values.stream().mapToDouble(Double::doubleValue).sum() / values.size();
  }

  /** Half the width of the mean's 95% confidence interval. */
  public double margin() {
    return Estimate.of(values.stream().mapToDouble(Double::doubleValue).toArray()).margin();
  }

  public BatchMeans plus(BatchMeans other) {
    return combined(other, Double::sum);
  }

  public BatchMeans minus(BatchMeans other) {
    return combined(other, (mine, theirs) -> mine - theirs);
  }

  private BatchMeans combined(BatchMeans other, DoubleBinaryOperator operator) {
    return new BatchMeans(
        IntStream.range(0, values.size())
            .mapToObj(batch -> operator.applyAsDouble(values.get(batch), other.values.get(batch)))
            .toList());
  }

  /** Whether the mean is lower by more than rounding. */
  public boolean isBelow(BatchMeans other) {
    return other.mean() - mean() > TIE * Math.abs(mean());
  }

  /** The one-sided confidence that the true mean is below the other's; a half for a tie. */
  public double confidenceBelow(BatchMeans other) {
    if (!isBelow(other) && !other.isBelow(this)) {
      return 0.5;
    }
    BatchMeans saving = other.minus(this);
    TDistribution student = new TDistribution(values.size() - 1);
    double t = saving.mean() / saving.margin() * student.inverseCumulativeProbability(0.975);
    return student.cumulativeProbability(Math.max(-1e6, Math.min(1e6, t)));
  }
}
