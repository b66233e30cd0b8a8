package planbook.models.contracts.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import planbook.models.contracts.input.PolicyKind;
import planbook.models.contracts.problem.Purchase;

/**
 * This period's order and revised commitments under one contract.
 *
 * @param lines by period, so that the first is the order
 */
public record Revision(OfferResult offerResult, PolicyResult chosen, List<Line> lines) {
  /** One period's quantity before and after, and its permitted range. */
  public record Line(int period, double inForce, double least, double most, double quantity) {
    public boolean isRaised() {
      return exceeds(quantity, inForce);
    }

    public boolean isLowered() {
      return exceeds(inForce, quantity);
    }

    public boolean isAtLeast() {
      return !exceeds(quantity, least);
    }

    public boolean isAtMost() {
      return !exceeds(most, quantity);
    }

    private static boolean exceeds(double first, double second) {
      return first > second * (1 + 1e-5) + 1e-9;
    }
  }

  /** Follows the given policy, or else the one that is cheapest from the current period on. */
  public static Revision of(
      Purchase purchase, OfferResult offerResult, Optional<PolicyKind> policy) {
    // Rolling base stock may not have been simulated, but its first step is that of base stock.
    PolicyResult chosen =
        policy
            .flatMap(
                kind -> offerResult.under(kind).or(() -> offerResult.under(PolicyKind.BASE_STOCK)))
            .orElseGet(offerResult::best);
    double[] inForce = purchase.inForce();
    return new Revision(
        offerResult,
        chosen,
        IntStream.range(0, inForce.length)
            .mapToObj(
                period ->
                    new Line(
                        period,
                        inForce[period],
                        purchase.least(0, period, inForce[period]),
                        purchase.most(0, period, inForce[period]),
                        chosen.quantities().get(period)))
            .toList());
  }

  public Line order() {
    return lines.get(0);
  }

  public List<Line> commitments() {
    return lines.subList(1, lines.size());
  }
}
