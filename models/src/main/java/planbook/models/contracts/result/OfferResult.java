package planbook.models.contracts.result;

import java.util.List;
import java.util.Optional;
import planbook.models.contracts.input.Offer;
import planbook.models.contracts.input.PolicyKind;
import planbook.models.contracts.problem.BatchMeans;

/**
 * The results of one offer under each policy.
 *
 * @param uncommitted the newsvendor's cost on the same paths, at the same price and fee
 */
public record OfferResult(Offer offer, BatchMeans uncommitted, List<PolicyResult> policies) {
  /** The cheapest policy's result. Among equal costs, the simplest policy wins. */
  public PolicyResult best() {
    return policies.stream()
        .reduce((best, next) -> next.cost().isBelow(best.cost()) ? next : best)
        .orElseThrow();
  }

  public Optional<PolicyResult> under(PolicyKind policy) {
    return policies.stream().filter(policyResult -> policyResult.policy() == policy).findFirst();
  }

  public double cost() {
    return best().cost().mean();
  }

  /** The newsvendor's cost, capped at each policy's. Only sampling error can put it above one. */
  public double newsvendorCost() {
    return atMostEveryPolicy(uncommitted.mean());
  }

  public double atMostEveryPolicy(double bound) {
    return policies.stream()
        .mapToDouble(policyResult -> policyResult.cost().mean())
        .reduce(bound, Math::min);
  }

  public double gap(PolicyResult policyResult) {
    return gap(policyResult.cost().mean(), newsvendorCost());
  }

  /** A cost's excess as a share of the newsvendor's, which salvage can make negative. */
  public static double gap(double cost, double newsvendorCost) {
    return Math.abs(newsvendorCost) < 1e-9 ? 0 : (cost - newsvendorCost) / Math.abs(newsvendorCost);
  }
}
