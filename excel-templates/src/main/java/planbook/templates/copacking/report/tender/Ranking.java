package planbook.templates.copacking.report.tender;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import planbook.models.copacking.study.backtest.PlanFailure;
import planbook.models.copacking.study.tender.Assessment;
import planbook.templates.copacking.input.OfferMapping;

/** The offers and the current contracts, cheapest first. Unlimited flexibility is no offer. */
public final class Ranking {
  private final List<Assessment> all;
  private final List<Assessment> ranked;

  /** The first is the current contracts, and the last unlimited flexibility. */
  public Ranking(List<Assessment> assessed) {
    Assessment today = assessed.get(0);
    all = assessed.stream().map(assessment -> assessment.withStockBeyond(today)).toList();
    // On equal cost the current contracts go first, since nothing is gained by a change.
    ranked =
        all.stream()
            .limit(all.size() - 1)
            .filter(Ranking::isCosted)
            .sorted(Comparator.comparingDouble(assessment -> assessment.total().mean()))
            .toList();
  }

  static boolean isCosted(Assessment assessment) {
    return assessment.failure().isEmpty();
  }

  public List<Assessment> ranked() {
    return ranked;
  }

  /** From 1; 0 for what is not ranked. */
  int rank(Assessment assessment) {
    String name = assessment.offer().name();
    return 1 + ranked.stream().map(other -> other.offer().name()).toList().indexOf(name);
  }

  Assessment best() {
    return ranked.get(0);
  }

  /** The cheapest other than the current contracts. */
  public Optional<Assessment> bestOffer() {
    return ranked.stream().filter(assessment -> !isCurrent(assessment)).findFirst();
  }

  static boolean isCurrent(Assessment assessment) {
    return assessment.offer().name().equals(OfferMapping.CURRENT);
  }

  /** Without the current contracts. */
  List<Assessment> offers() {
    return all.subList(1, all.size() - 1);
  }

  /** The offers that a stop or the time limit left without a cost, and which may yet be better. */
  public List<Assessment> unfinished() {
    return offers().stream()
        .filter(
            offer ->
                offer
                    .failure()
                    .filter(failure -> failure.cause() != PlanFailure.Cause.INFEASIBLE)
                    .isPresent())
        .toList();
  }

  /** Of all that were costed, the one whose production shows best what demand needs. */
  Assessment servingMost() {
    return unlimited()
        .orElseGet(
            () ->
                Collections.max(
                    ranked,
                    Comparator.comparingDouble(assessment -> assessment.costs().fillRate())));
  }

  Optional<Assessment> runnerUp() {
    return ranked.stream().skip(1).findFirst();
  }

  Optional<Assessment> current() {
    return Optional.of(all.get(0)).filter(Ranking::isCosted);
  }

  Optional<Assessment> unlimited() {
    return Optional.of(all.get(all.size() - 1)).filter(Ranking::isCosted);
  }

  public List<Assessment> failed() {
    return all.stream().filter(assessment -> !isCosted(assessment)).toList();
  }

  /** The offer that a price change is measured against: the best, or for the best the runner-up. */
  Optional<Assessment> rival(Assessment assessment) {
    int rank = rank(assessment);
    return rank == 0 ? Optional.empty() : rank == 1 ? runnerUp() : Optional.of(best());
  }
}
