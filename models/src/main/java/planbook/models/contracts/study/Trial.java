package planbook.models.contracts.study;

import java.util.List;
import java.util.OptionalDouble;
import planbook.models.contracts.problem.BatchMeans;
import planbook.models.contracts.problem.Performance;

/**
 * One policy under one contract, as the evaluator found it.
 *
 * @param quantities the current period's order, then the commitments made in it
 * @param levels the base-stock levels as of now, by period, where there are any
 */
public record Trial(
    PolicyKind policy,
    Performance performance,
    List<Double> quantities,
    List<OptionalDouble> levels) {

  public BatchMeans cost() {
    return performance.cost();
  }
}
