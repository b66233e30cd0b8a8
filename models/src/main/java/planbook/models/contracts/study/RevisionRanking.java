package planbook.models.contracts.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import planbook.models.contracts.input.PolicyKind;
import planbook.models.contracts.problem.Purchase;
import planbook.models.contracts.result.Revision;

/** Revises each of a part's contracts, and ranks them by expected cost. */
public final class RevisionRanking {
  private RevisionRanking() {}

  /** Returns the cheapest first. Without a given policy, each contract follows its cheapest. */
  public static List<Revision> of(
      Simulation simulation, List<Purchase> purchases, Optional<PolicyKind> policy) {
    simulation.planSteps(purchases.size());
    return purchases.stream()
        .map(purchase -> Revision.of(purchase, simulation.evaluate(purchase), policy))
        .sorted(Comparator.comparingDouble(revision -> revision.chosen().cost().mean()))
        .toList();
  }
}
