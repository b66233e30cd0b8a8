package planbook.models.contracts.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import planbook.models.contracts.Offer;
import planbook.models.contracts.problem.BatchMeans;
import planbook.models.contracts.problem.Purchase;
import planbook.models.contracts.solver.LowerBound;

/**
 * The offers for one part, each as a contract that is signed now.
 *
 * @param offers from the cheapest up, each under its best policy
 */
public record Ranking(List<Entry> offers) {
  /**
   * One offer.
   *
   * @param position among the offers as they were given, from 0
   * @param moreFlexibility what {@link Worth#STEP} more on every allowance is worth
   */
  public record Entry(int position, Appraisal appraisal, double lowerBound, Worth moreFlexibility) {
    public BatchMeans cost() {
      return appraisal.best().cost();
    }
  }

  public static Ranking of(Simulation simulation, List<Offer> offers) {
    simulation.planSteps(2 * offers.size());
    List<Entry> entries = new ArrayList<>();
    for (Offer offer : offers) {
      Purchase purchase = simulation.signing(offer);
      Appraisal appraisal = simulation.appraise(purchase);
      Appraisal wider = simulation.appraise(simulation.signing(offer.widened(Worth.STEP)));
      // The bound has no sampling error and the policies do, so it can pass one that it equals.
      double bound =
          appraisal.atMostEveryPolicy(appraisal.newsvendorCost() + LowerBound.premium(purchase));
      entries.add(new Entry(entries.size(), appraisal, bound, Worth.of(appraisal, wider)));
    }
    entries.sort(Comparator.comparingDouble(entry -> entry.appraisal.cost()));
    return new Ranking(List.copyOf(entries));
  }

  public Entry best() {
    return offers.get(0);
  }

  public Optional<Entry> runnerUp() {
    return offers.stream().skip(1).findFirst();
  }

  /** That the best is cheaper than all others; the doubts about each are added up. */
  public double confidence() {
    double doubt =
        offers.stream()
            .skip(1)
            .mapToDouble(other -> 1 - best().cost().confidenceBelow(other.cost()))
            .sum();
    return Math.max(1.0 / offers.size(), 1 - doubt);
  }
}
