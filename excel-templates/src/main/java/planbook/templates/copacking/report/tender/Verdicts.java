package planbook.templates.copacking.report.tender;

import planbook.models.copacking.study.backtest.PlanFailure;
import planbook.models.copacking.study.tender.Assessment;
import planbook.models.copacking.study.tender.Offer;
import planbook.templates.copacking.input.ConflictText;
import planbook.templates.copacking.input.Labels;

/** Each offer's verdict, in words. */
public record Verdicts(Ranking ranking, ProductCoverage coverage, Labels labels) {
  public String of(Assessment assessment) {
    if (assessment.failure().isPresent()) {
      return failure(assessment.offer(), assessment.failure().get());
    }
    int rank = ranking.rank(assessment);
    if (rank == 0) {
      return "for reference";
    }
    if (rank == 1) {
      return ranking.ranked().stream().skip(1).anyMatch(assessment::tiesWith)
          ? "best, in a tie"
          : "best";
    }
    return assessment.tiesWith(ranking.best()) ? "ties with the best" : "dearer";
  }

  /** What an offer leaves unmade; empty when there is nothing. */
  String warning(Assessment assessment) {
    return coverage.warning(assessment.offer()).map(text -> "It " + text).orElse("");
  }

  private String failure(Offer offer, PlanFailure failure) {
    String week = labels.weekText(failure.week());
    return switch (failure.cause()) {
      case STOPPED -> "not costed: the run was stopped";
      case TIME_LIMIT -> "not costed: Time limit left no plan in " + week;
      case INFEASIBLE ->
          "no feasible plan in "
              + week
              + failure.conflicts().stream()
                  .findFirst()
                  .map(
                      conflict ->
                          ": "
                              + ConflictText.brief(
                                  conflict,
                                  offer.sites().get(conflict.site()).terms().name(),
                                  labels,
                                  labels.weeksAhead(failure.week())))
                  .orElse(" within its ramp limits");
    };
  }
}
