package planbook.models.contracts.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import planbook.models.contracts.input.Offer;
import planbook.models.contracts.result.FlexibilityValue;
import planbook.models.contracts.result.OfferResult;
import planbook.models.contracts.study.EquivalentContracts.Equivalent;

/**
 * What an offer would cost with other flexibility, at its own price and fee.
 *
 * @param offered the offer as it stands
 * @param steps from 0 to 50%, the same up and down and for every revision
 * @param sufficient the least whole percentage that comes within 1% of the newsvendor, if any does
 */
public record FlexibilityCurve(Point offered, List<Step> steps, OptionalDouble sufficient) {
  private static final int STEP_PERCENT = 5;
  private static final int LAST_PERCENT = 50;
  private static final double SUFFICIENT_GAP = 0.01;

  /**
   * A contract's results, the value of more flexibility, and the zero-lead-time contract of equal
   * cost.
   */
  public record Point(
      OfferResult offerResult, FlexibilityValue moreFlexibility, Optional<Equivalent> equivalent) {}

  public record Step(double flexibility, Point point) {}

  /** The curve of the cheapest of these offers. */
  public static FlexibilityCurve of(Simulation simulation, List<Offer> offers) {
    simulation.planSteps(offers.size() + LAST_PERCENT / STEP_PERCENT + 6);
    OfferResult offered =
        offers.stream()
            .map(offer -> simulation.evaluate(simulation.signing(offer)))
            .reduce((best, next) -> next.cost() < best.cost() ? next : best)
            .orElseThrow();
    Offer offer = offered.offer();
    Map<Integer, OfferResult> known = new HashMap<>();
    IntFunction<OfferResult> at =
        percent ->
            known.computeIfAbsent(
                percent,
                key -> simulation.evaluate(simulation.signing(offer.withFlexibility(key / 100.0))));
    EquivalentContracts equivalents = new EquivalentContracts(simulation, offer);
    List<Step> steps = new ArrayList<>();
    for (int percent = 0; percent <= LAST_PERCENT; percent += STEP_PERCENT) {
      Point point = point(at.apply(percent), at.apply(percent + STEP_PERCENT), equivalents);
      steps.add(new Step(percent / 100.0, point));
    }
    OfferResult wider =
        simulation.evaluate(simulation.signing(offer.widened(FlexibilityValue.STEP)));
    return new FlexibilityCurve(
        point(offered, wider, equivalents), List.copyOf(steps), sufficient(at));
  }

  private static Point point(OfferResult now, OfferResult wider, EquivalentContracts equivalents) {
    return new Point(now, FlexibilityValue.of(now, wider), equivalents.withCost(now.cost()));
  }

  private static OptionalDouble sufficient(IntFunction<OfferResult> at) {
    int tooLittle = -1;
    int enough = 0;
    while (!suffices(at.apply(enough))) {
      if (enough == 100) {
        return OptionalDouble.empty();
      }
      tooLittle = enough;
      enough = enough > LAST_PERCENT ? 100 : enough + STEP_PERCENT;
    }
    while (enough - tooLittle > 1) {
      int middle = (tooLittle + enough) / 2;
      if (suffices(at.apply(middle))) {
        enough = middle;
      } else {
        tooLittle = middle;
      }
    }
    return OptionalDouble.of(enough / 100.0);
  }

  private static boolean suffices(OfferResult offerResult) {
    return offerResult.gap(offerResult.best()) <= SUFFICIENT_GAP;
  }
}
