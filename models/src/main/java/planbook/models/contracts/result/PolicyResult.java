package planbook.models.contracts.result;

import java.util.List;
import java.util.OptionalDouble;
import planbook.models.contracts.input.PolicyKind;
import planbook.models.contracts.problem.BatchMeans;
import planbook.models.contracts.problem.Evaluation;

/**
 * One policy's evaluation and first decisions under one contract.
 *
 * @param quantities the current period's order, then the commitments made in it
 * @param levels the base-stock levels as of now, by period, where there are any
 */
public record PolicyResult(
    PolicyKind policy,
    Evaluation evaluation,
    List<Double> quantities,
    List<OptionalDouble> levels) {

  public BatchMeans cost() {
    return evaluation.cost();
  }
}
