package planbook.models.contracts.study;

import java.util.List;
import java.util.Optional;
import planbook.models.contracts.Offer;
import planbook.models.contracts.problem.BatchMeans;

/**
 * One contract under each policy.
 *
 * @param uncommitted the newsvendor's cost on the same paths, at the same price and fee
 */
public record Appraisal(Offer offer, BatchMeans uncommitted, List<Trial> trials) {
  /** The cheapest; of equals, the simplest. */
  public Trial best() {
    return trials.stream()
        .reduce((best, next) -> next.cost().isBelow(best.cost()) ? next : best)
        .orElseThrow();
  }

  public Optional<Trial> under(PolicyKind policy) {
    return trials.stream().filter(trial -> trial.policy() == policy).findFirst();
  }

  public double cost() {
    return best().cost().mean();
  }

  /** No policy can beat the newsvendor, so one that seems to is the better estimate of it. */
  public double newsvendorCost() {
    return atMostEveryPolicy(uncommitted.mean());
  }

  double atMostEveryPolicy(double bound) {
    return trials.stream().mapToDouble(trial -> trial.cost().mean()).reduce(bound, Math::min);
  }

  public double gap(Trial trial) {
    return gap(trial.cost().mean(), newsvendorCost());
  }

  /** A cost's excess as a share of the newsvendor's, which salvage can make negative. */
  public static double gap(double cost, double newsvendorCost) {
    return Math.abs(newsvendorCost) < 1e-9 ? 0 : (cost - newsvendorCost) / Math.abs(newsvendorCost);
  }
}
