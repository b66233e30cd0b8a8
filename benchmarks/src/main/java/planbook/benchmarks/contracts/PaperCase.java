package planbook.benchmarks.contracts;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import planbook.models.SolveMonitor;
import planbook.models.contracts.input.Demand;
import planbook.models.contracts.input.Offer;
import planbook.models.contracts.input.Part;
import planbook.models.contracts.input.RevisionLimits;
import planbook.models.contracts.input.Sampling;
import planbook.models.contracts.input.StockCosts;
import planbook.models.contracts.result.OfferResult;
import planbook.models.contracts.study.Simulation;

/** The paper's setting: price 5, holding 0.1, backorder 25 and salvage 5. */
final class PaperCase {
  static final List<Double> CVS = List.of(0.25, 0.33, 0.5);

  private PaperCase() {}

  static Part steady(int periods, double cv) {
    return part(periods, cv, period -> 100);
  }

  static Part triangular(double cv) {
    return part(12, cv, period -> 130 - 5 * Math.abs(period - 6));
  }

  private static Part part(int periods, double cv, IntToDoubleFunction mean) {
    return new Part(
        IntStream.range(0, periods)
            .mapToDouble(mean)
            .mapToObj(m -> Demand.normal(m, cv * m))
            .toList(),
        new StockCosts(0.1, 25, 5),
        0);
  }

  static Offer offer(int percent) {
    return new Offer(
        "Offer", Offer.Kind.ROLLING, 5, 0, (madeIn, period) -> RevisionLimits.of(percent / 100.0));
  }

  /** For 0, 5, and so on to 50%. */
  static List<OfferResult> sweep(Part part, Sampling sampling) {
    Simulation simulation = new Simulation(part, sampling, SolveMonitor.NONE);
    return IntStream.rangeClosed(0, 10)
        .mapToObj(step -> simulation.evaluate(simulation.signing(offer(5 * step))))
        .toList();
  }
}
