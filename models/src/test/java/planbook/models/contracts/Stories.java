package planbook.models.contracts;

import java.util.Arrays;
import java.util.Collections;
import planbook.models.SolveMonitor;
import planbook.models.contracts.study.Appraisal;
import planbook.models.contracts.study.PolicyKind;
import planbook.models.contracts.study.Sampling;
import planbook.models.contracts.study.Simulation;
import planbook.models.contracts.study.Trial;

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
        name, Offer.Kind.ROLLING, price, fee, (madeIn, period) -> Allowance.of(flexibility));
  }

  public static Simulation simulation(Part part, int paths, int rollingPaths) {
    return new Simulation(part, new Sampling(paths, rollingPaths, 1), SolveMonitor.NONE);
  }

  public static Appraisal appraise(Simulation simulation, Offer offer) {
    return simulation.appraise(simulation.signing(offer));
  }

  public static Trial under(Appraisal appraisal, PolicyKind policy) {
    return appraisal.under(policy).orElseThrow();
  }

  /** The gap to the newsvendor, in percent. */
  public static double gap(Appraisal appraisal, PolicyKind policy) {
    return 100 * appraisal.gap(under(appraisal, policy));
  }
}
