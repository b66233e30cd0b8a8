package planbook.templates.copacking.report.tender;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import planbook.models.copacking.study.tender.Assessment;

/** The offers and the current contracts, cheapest first. Unlimited flexibility is no offer. */
public final class Ranking {
  private final List<Assessment> all;
  private final List<Assessment> ranked;

  /** The last two are the current contracts and unlimited flexibility. */
  public Ranking(List<Assessment> assessed) {
    Assessment today = assessed.get(assessed.size() - 2);
    all = assessed.stream().map(assessment -> assessment.withStockBeyond(today)).toList();
    // On equal cost the current contracts go first, since nothing is gained by a change.
    ranked =
        Stream.concat(Stream.of(all.get(all.size() - 2)), all.stream().limit(all.size() - 2))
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

  Optional<Assessment> runnerUp() {
    return ranked.stream().skip(1).findFirst();
  }

  Optional<Assessment> current() {
    return Optional.of(all.get(all.size() - 2)).filter(Ranking::isCosted);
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
