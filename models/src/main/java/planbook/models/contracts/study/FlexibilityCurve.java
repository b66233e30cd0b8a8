package planbook.models.contracts.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import planbook.models.contracts.Offer;
import planbook.models.contracts.study.EqualContracts.Equal;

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

  /** A contract, what more flexibility would be worth, and its zero-lead-time equal. */
  public record Point(Appraisal appraisal, Worth moreFlexibility, Optional<Equal> equal) {}

  public record Step(double flexibility, Point point) {}

  /** That of the cheapest of these offers. */
  public static FlexibilityCurve of(Simulation simulation, List<Offer> offers) {
    simulation.planSteps(offers.size() + LAST_PERCENT / STEP_PERCENT + 6);
    Appraisal offered =
        offers.stream()
            .map(offer -> simulation.appraise(simulation.signing(offer)))
            .reduce((best, next) -> next.cost() < best.cost() ? next : best)
            .orElseThrow();
    Offer offer = offered.offer();
    Map<Integer, Appraisal> known = new HashMap<>();
    IntFunction<Appraisal> at =
        percent ->
            known.computeIfAbsent(
                percent,
                key -> simulation.appraise(simulation.signing(offer.withFlexibility(key / 100.0))));
    EqualContracts equals = new EqualContracts(simulation, offer);
    List<Step> steps = new ArrayList<>();
    for (int percent = 0; percent <= LAST_PERCENT; percent += STEP_PERCENT) {
      Point point = point(at.apply(percent), at.apply(percent + STEP_PERCENT), equals);
      steps.add(new Step(percent / 100.0, point));
    }
    Appraisal wider = simulation.appraise(simulation.signing(offer.widened(Worth.STEP)));
    return new FlexibilityCurve(point(offered, wider, equals), List.copyOf(steps), sufficient(at));
  }

  private static Point point(Appraisal now, Appraisal wider, EqualContracts equals) {
    return new Point(now, Worth.of(now, wider), equals.costing(now.cost()));
  }

  private static OptionalDouble sufficient(IntFunction<Appraisal> at) {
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

  private static boolean suffices(Appraisal appraisal) {
    return appraisal.gap(appraisal.best()) <= SUFFICIENT_GAP;
  }
}
