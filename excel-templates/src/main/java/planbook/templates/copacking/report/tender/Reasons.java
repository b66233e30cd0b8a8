package planbook.templates.copacking.report.tender;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import planbook.models.copacking.problem.CostPart;
import planbook.models.copacking.study.tender.Assessment;
import planbook.models.copacking.study.tender.CapacityNeed;
import planbook.models.copacking.study.tender.EvaluationBasis;
import planbook.templates.copacking.input.OfferNotes;
import planbook.templates.copacking.report.plan.PlanKpis;
import planbook.templates.model.Kpi;
import planbook.templates.model.Words;

/** Why an offer loses against the best, and what may make it look better than it is. */
public record Reasons(
    Ranking ranking, EvaluationBasis basis, ProductCoverage coverage, OfferNotes notes) {
  /** A smaller difference in the fill rate needs no explaining. */
  private static final double LESS_SERVICE = 0.005;

  /** The share of weeks at its ceiling from which a site counts as a bottleneck. */
  private static final double OFTEN = 0.2;

  /** Whole sentences; empty when there is nothing to say. */
  String of(Assessment assessment) {
    return ranking.rank(assessment) == 0
        ? ""
        : (loss(assessment) + " " + freeCharges(assessment)).strip();
  }

  /** Empty for the best, and for what costs the same. */
  String loss(Assessment assessment) {
    Assessment best = ranking.best();
    if (assessment.above(best).mean() < 0.005) {
      return "";
    }
    Kpi part = new CostParts(ranking, basis).largestDifference(assessment, best);
    String cost =
        "The largest difference is "
            + part.name()
            + ", at "
            + Words.number(part.value())
            + " more than the best.";
    return !losesSales(assessment)
        ? cost
        : ("It serves "
                + Words.percent(assessment.costs().fillRate())
                + " of demand, against "
                + Words.percent(best.costs().fillRate())
                + cause(assessment).map(text -> ", since " + text).orElse("")
                + ". "
                + cost
                + " "
                + leftOut(assessment))
            .strip();
  }

  private boolean losesSales(Assessment assessment) {
    return ranking.best().costs().fillRate() - assessment.costs().fillRate() > LESS_SERVICE;
  }

  /**
   * A few words for a title, such as "lacks capacity"; empty unless it loses through its service.
   */
  Optional<String> inBrief(Assessment assessment) {
    String largest =
        new CostParts(ranking, basis).largestDifference(assessment, ranking.best()).name();
    if (!losesSales(assessment)
        || assessment.tiesWith(ranking.best())
        || largest.equals(PlanKpis.cost(CostPart.PRODUCTION, 0).name())) {
      return Optional.empty();
    }
    return Optional.of(
        capacity(assessment).isPresent()
            ? "lacks capacity"
            : coverage.unmade(assessment.offer()).isEmpty()
                ? "loses sales"
                : "cannot make every product");
  }

  String freeCharges(Assessment assessment) {
    List<String> blank = notes.freeCharges(assessment.offer());
    return blank.isEmpty()
        ? ""
        : "Blank charges count as free, so it may cost more: " + Words.list(blank) + ".";
  }

  private Optional<String> cause(Assessment assessment) {
    List<String> unmade = coverage.unmade(assessment.offer());
    List<String> causes = new ArrayList<>();
    capacity(assessment).ifPresent(causes::add);
    if (!unmade.isEmpty()) {
      causes.add("none of its sites can make " + Words.list(unmade, "or"));
    }
    if (leadTime(assessment) > leadTime(ranking.best())) {
      causes.add(
          "its shortest lead time is "
              + Words.count(leadTime(assessment), "week")
              + ", against "
              + leadTime(ranking.best()));
    }
    return causes.isEmpty() ? Optional.empty() : Optional.of(String.join(", and ", causes));
  }

  private Optional<String> capacity(Assessment assessment) {
    List<CapacityNeed> needs = CapacityNeed.of(assessment, ranking.servingMost());
    return needs.stream()
        .filter(CapacityNeed::fallsShort)
        .findFirst()
        .map(lack -> inWords(assessment, lack))
        .or(
            () ->
                fullSite(assessment)
                    .map(
                        text ->
                            Double.isFinite(needs.get(0).capacity())
                                ? text + " (" + inWords(assessment, needs.get(0)) + " on average)"
                                : text));
  }

  private static String inWords(Assessment assessment, CapacityNeed shifts) {
    boolean one = shifts.site().isPresent();
    return (one ? siteName(assessment, shifts.site().getAsInt()) : "the offer")
        + " can work "
        + rounded(shifts.capacity())
        + (rounded(shifts.capacity()).equals("1") ? " shift" : " shifts")
        + " a week where "
        + (one ? "the products that no other site can make need" : "demand needs")
        + " about "
        + rounded(shifts.need());
  }

  /** Capacity that is enough on average may still be too little for the peaks. */
  private static Optional<String> fullSite(Assessment assessment) {
    int weeks = assessment.results().get(0).workload().weeks();
    return IntStream.range(0, assessment.offer().sites().size())
        .boxed()
        .max(Comparator.comparingLong(site -> fullWeeks(assessment, site)))
        .filter(site -> fullWeeks(assessment, site) >= OFTEN * weeks)
        .map(
            site ->
                siteName(assessment, site)
                    + " is at its ceiling in "
                    + fullWeeks(assessment, site)
                    + " of "
                    + Words.count(weeks, "week"));
  }

  private static long fullWeeks(Assessment assessment, int site) {
    return Math.round(assessment.mean(result -> result.workload().fullWeeks()[site]));
  }

  private String leftOut(Assessment assessment) {
    List<String> sites = notes.leftOut(assessment.offer());
    return sites.isEmpty()
        ? ""
        : "It leaves out "
            + Words.list(sites)
            + ", since an offer's rows are all the sites that would be used.";
  }

  private static String rounded(double shifts) {
    return String.format(Locale.ROOT, shifts < 20 ? "%.1f" : "%,.0f", shifts)
        .replaceFirst("\\.0$", "");
  }

  private static String siteName(Assessment assessment, int site) {
    return assessment.offer().sites().get(site).terms().name();
  }

  private static int leadTime(Assessment assessment) {
    return assessment.offer().sites().stream()
        .mapToInt(site -> site.terms().leadTime())
        .min()
        .orElse(0);
  }
}
