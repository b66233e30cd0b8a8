package planbook.models.contracts;

import java.util.Arrays;
import java.util.Collections;
import planbook.models.SolveMonitor;
import planbook.models.contracts.input.Demand;
import planbook.models.contracts.input.Offer;
import planbook.models.contracts.input.Part;
import planbook.models.contracts.input.PolicyKind;
import planbook.models.contracts.input.RevisionLimits;
import planbook.models.contracts.input.Sampling;
import planbook.models.contracts.input.StockCosts;
import planbook.models.contracts.result.OfferResult;
import planbook.models.contracts.result.PolicyResult;
import planbook.models.contracts.study.Simulation;

/** Parts and offers with the paper's costs: price 5, holding 0.1 and backorder 25. */
public final class Stories {
  private Stories() {}

  public static Part part(double salvage, double cv, double... means) {
    return new Part(
        Arrays.stream(means).mapToObj(mean -> Demand.normal(mean, cv * mean)).toList(),
        new StockCosts(0.1, 25, salvage),
        0);
  }

  public static Part steady(int periods, double salvage, double cv) {
    return new Part(
        Collections.nCopies(periods, Demand.normal(100, 100 * cv)),
        new StockCosts(0.1, 25, salvage),
        0);
  }

  public static Offer rolling(double flexibility) {
    return rolling("Offer", 5, 0, flexibility);
  }

  public static Offer rolling(String name, double price, double fee, double flexibility) {
    return new Offer(
        name, Offer.Kind.ROLLING, price, fee, (madeIn, period) -> RevisionLimits.of(flexibility));
  }

  public static Simulation simulation(Part part, int paths, int rollingPaths) {
    return new Simulation(part, new Sampling(paths, rollingPaths, 1), SolveMonitor.NONE);
  }

  public static OfferResult evaluate(Simulation simulation, Offer offer) {
    return simulation.evaluate(simulation.signing(offer));
  }

  public static PolicyResult under(OfferResult offerResult, PolicyKind policy) {
    return offerResult.under(policy).orElseThrow();
  }

  /** The gap to the newsvendor, in percent. */
  public static double gap(OfferResult offerResult, PolicyKind policy) {
    return 100 * offerResult.gap(under(offerResult, policy));
  }
}
