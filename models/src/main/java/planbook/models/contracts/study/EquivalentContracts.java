package planbook.models.contracts.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import planbook.models.contracts.input.Offer;
import planbook.models.contracts.problem.Evaluation;

/** Finds the zero-lead-time contract, at an offer's price and fee, that has a given cost. */
public final class EquivalentContracts {
  private static final int STEPS = 20;

  /** A zero-lead-time contract with this flexibility up and down. */
  public record Equivalent(double flexibility, double orderCv) {}

  private final Simulation simulation;
  private final Offer offer;
  private final List<Evaluation> steps = new ArrayList<>();

  public EquivalentContracts(Simulation simulation, Offer offer) {
    this.simulation = simulation;
    this.offer = offer.as(Offer.Kind.ZERO_LEAD_TIME);
  }

  /** Interpolated between steps of 5%; empty if even 100% costs more. */
  public Optional<Equivalent> withCost(double cost) {
    double tolerance = 1e-7 * Math.abs(cost);
    for (int step = 0; step <= STEPS; step++) {
      Evaluation wider = at(step);
      if (wider.cost().mean() > cost + tolerance) {
        continue;
      }
      if (step == 0) {
        return Optional.of(new Equivalent(0, wider.orderCv()));
      }
      Evaluation tighter = at(step - 1);
      double above = tighter.cost().mean();
      double share = Math.min(1, (above - cost) / (above - wider.cost().mean()));
      return Optional.of(
          new Equivalent(
              (step - 1 + share) / STEPS,
              tighter.orderCv() + share * (wider.orderCv() - tighter.orderCv())));
    }
    return Optional.empty();
  }

  private Evaluation at(int step) {
    if (step == steps.size()) {
      steps.add(
          simulation.baseStock(simulation.signing(offer.withFlexibility((double) step / STEPS))));
    }
    return steps.get(step);
  }
}
