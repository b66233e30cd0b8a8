package planbook.models.contracts.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import planbook.models.contracts.input.Offer;
import planbook.models.contracts.problem.BatchMeans;
import planbook.models.contracts.problem.Purchase;
import planbook.models.contracts.result.FlexibilityValue;
import planbook.models.contracts.result.OfferResult;
import planbook.models.contracts.solver.LowerBound;

/**
 * The offers for one part, each as a contract that is signed now.
 *
 * @param offers from the cheapest up, each under its best policy
 */
public record OfferRanking(List<Entry> offers) {
  /**
   * One offer.
   *
   * @param position among the offers as they were given, from 0
   * @param moreFlexibility what {@link FlexibilityValue#STEP} more on every limit is worth
   */
  public record Entry(
      int position, OfferResult offerResult, double lowerBound, FlexibilityValue moreFlexibility) {
    public BatchMeans cost() {
      return offerResult.best().cost();
    }
  }

  public static OfferRanking of(Simulation simulation, List<Offer> offers) {
    simulation.planSteps(2 * offers.size());
    List<Entry> entries = new ArrayList<>();
    for (Offer offer : offers) {
      Purchase purchase = simulation.signing(offer);
      OfferResult offerResult = simulation.evaluate(purchase);
      OfferResult wider =
          simulation.evaluate(simulation.signing(offer.widened(FlexibilityValue.STEP)));
      // Sampling error can put a policy's cost below the bound, so the bound is capped at it.
      double bound =
          offerResult.atMostEveryPolicy(
              offerResult.newsvendorCost() + LowerBound.premium(purchase));
      entries.add(
          new Entry(entries.size(), offerResult, bound, FlexibilityValue.of(offerResult, wider)));
    }
    entries.sort(Comparator.comparingDouble(entry -> entry.offerResult.cost()));
    return new OfferRanking(List.copyOf(entries));
  }

  public Entry best() {
    return offers.get(0);
  }

  public Optional<Entry> runnerUp() {
    return offers.stream().skip(1).findFirst();
  }

  /** The confidence that the best offer is the cheapest, by Bonferroni's inequality. */
  public double confidence() {
    double pValues =
        offers.stream()
            .skip(1)
            .mapToDouble(other -> 1 - best().cost().confidenceBelow(other.cost()))
            .sum();
    return Math.max(1.0 / offers.size(), 1 - pValues);
  }
}
