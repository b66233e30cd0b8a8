package planbook.templates.copacking.report.tender;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import planbook.io.report.Format;
import planbook.models.copacking.study.backtest.PlanFailure;
import planbook.models.copacking.study.backtest.Window;
import planbook.models.copacking.study.tender.Assessment;
import planbook.models.copacking.study.tender.EvaluationBasis;
import planbook.models.copacking.study.tender.OfferResult;
import planbook.templates.copacking.input.Labels;
import planbook.templates.model.Kpi;
import planbook.templates.model.Words;

/**
 * A tender's headline figures, and what they say in plain words.
 *
 * @param weeks how many weeks the costs are for
 */
public record TenderKpis(
    Ranking ranking,
    EvaluationBasis basis,
    Verdicts verdicts,
    Reasons reasons,
    Labels labels,
    int weeks) {
  private static final int MOST_EXPLAINED = 3;

  public List<Kpi> all(Duration time) {
    Assessment best = ranking.best();
    List<Kpi> kpis = new ArrayList<>();
    kpis.add(Kpi.money("Total cost", best.total().mean(), "Of the best: " + name(best)));
    ranking
        .current()
        .ifPresent(
            current ->
                kpis.add(
                    Kpi.money("Saving", current.above(best).mean(), "On the current contracts")));
    ranking
        .runnerUp()
        .ifPresent(
            second -> {
              kpis.add(Kpi.money("Lead", second.above(best).mean(), "On " + name(second)));
              kpis.add(Kpi.money("Noise", second.noiseAgainst(best), "A lead up to this is a tie"));
              second
                  .priceChangeToTie(best)
                  .ifPresent(
                      change ->
                          kpis.add(
                              new Kpi(
                                  "Price change to tie",
                                  change,
                                  Format.PERCENT,
                                  "For the runner-up")));
            });
    kpis.add(new Kpi("Fill rate", best.costs().fillRate(), Format.PERCENT, "Of the best"));
    valueOfUnlimitedFlexibility()
        .ifPresent(
            value ->
                kpis.add(Kpi.money("Value of unlimited flexibility", value, "At today's prices")));
    kpis.add(
        new Kpi(
            "Gap",
            ranking.ranked().stream().mapToDouble(Assessment::gap).max().orElse(0),
            Format.PERCENT,
            "The largest of any offer"));
    kpis.add(Kpi.solveSeconds(time));
    return kpis;
  }

  private static String name(Assessment assessment) {
    return assessment.offer().name();
  }

  private Optional<Double> valueOfUnlimitedFlexibility() {
    return ranking
        .current()
        .flatMap(current -> ranking.unlimited().map(free -> free.valueOfFlexibility(current)));
  }

  public List<String> summary(double moveCost) {
    Assessment best = ranking.best();
    boolean stays = Ranking.isCurrent(best);
    List<String> summary = new ArrayList<>();
    summary.add(title());
    stopText().ifPresent(summary::add);
    summary.add(
        (name(best)
                + " would cost "
                + Words.number(best.total().mean())
                + " with missed revenue, and serve "
                + Words.percent(best.costs().fillRate())
                + " of demand. "
                + (stays ? "" : saving(best, moveCost))
                + verdicts.warning(best))
            .strip());
    if (!reasons.freeCharges(best).isEmpty()) {
      summary.add(
          "Take care with "
              + name(best)
              + ". "
              + reasons.freeCharges(best)
              + " Notes names the cells.");
    }
    ranking
        .runnerUp()
        .ifPresent(
            second -> summary.add((lead(best, second) + " " + reasons.loss(second)).strip()));
    summary.addAll(lostSales());
    valueOfUnlimitedFlexibility()
        .ifPresent(
            value ->
                summary.add(
                    "Without limits or moving costs, today's sites would cost "
                        + (Math.abs(value) < 0.005
                            ? "the same as"
                            : Words.number(Math.abs(value))
                                + (value > 0 ? " less than" : " more than"))
                        + " under the current contracts."));
    summary.add(basisText());
    List<String> partial =
        ranking.ranked().stream()
            .skip(1)
            .filter(offer -> !verdicts.warning(offer).isEmpty())
            .map(TenderKpis::name)
            .toList();
    if (!partial.isEmpty()) {
      summary.add("Some products have no site under " + Words.list(partial) + "; see Notes.");
    }
    ranking.failed().stream()
        .filter(failed -> !isStopped(failed))
        .forEach(failed -> summary.add(name(failed) + ": " + verdicts.of(failed) + "."));
    if (ranking.ranked().stream()
        .flatMap(o -> o.results().stream())
        .anyMatch(OfferResult::timedOut)) {
      summary.add("The time limit cut some plans short, so another run may give other figures.");
    }
    return summary;
  }

  private String title() {
    int all = ranking.offers().size();
    int open = ranking.unfinished().size();
    if (open > 0) {
      return "Only "
          + (all - open)
          + " of "
          + Words.count(all, "offer")
          + " costed; cheapest so far: "
          + name(ranking.best());
    }
    if (!Ranking.isCurrent(ranking.best())) {
      return "Cheapest offer: " + name(ranking.best());
    }
    return "No offer beats the current contracts"
        + ranking
            .bestOffer()
            .flatMap(offer -> reasons.inBrief(offer).map(why -> ": " + name(offer) + " " + why))
            .orElse("");
  }

  private Optional<String> stopText() {
    List<String> names =
        ranking.failed().stream().filter(TenderKpis::isStopped).map(TenderKpis::name).toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The tender was stopped before it had costed "
                + Words.list(names)
                + ". The others are costed in full. Rank the offers again for the whole picture.");
  }

  private static boolean isStopped(Assessment failed) {
    return failed.failure().orElseThrow().cause() == PlanFailure.Cause.STOPPED;
  }

  /** About the offers below the runner-up that serve less than the best. */
  private List<String> lostSales() {
    List<Assessment> losing =
        ranking.ranked().stream()
            .skip(2)
            .filter(offer -> reasons.inBrief(offer).isPresent())
            .toList();
    List<String> texts = new ArrayList<>();
    losing.stream()
        .limit(MOST_EXPLAINED)
        .forEach(
            offer ->
                texts.add(
                    name(offer)
                        + " costs "
                        + Words.number(offer.above(ranking.best()).mean())
                        + " more. "
                        + reasons.loss(offer)));
    if (losing.size() > MOST_EXPLAINED) {
      texts.add(
          "Sales are also lost under "
              + Words.list(losing.stream().skip(MOST_EXPLAINED).map(TenderKpis::name).toList())
              + ". The column Why on Tender says why.");
    }
    return texts;
  }

  private String saving(Assessment best, double moveCost) {
    double moving = best.moves() * moveCost;
    return ranking
            .current()
            .map(
                current ->
                    "That is "
                        + Words.number(current.above(best).mean())
                        + " less than the current contracts"
                        + (current.tiesWith(best) ? ", which is within noise. " : ". "))
            .orElse("")
        + (moving > 0
            ? "Moving products there costs "
                + Words.number(moving)
                + " once, on top of that"
                + payback(best, moving)
                + ". "
            : "");
  }

  private String payback(Assessment best, double moving) {
    double weekly =
        ranking.current().map(current -> current.above(best).mean() / weeks).orElse(0.0);
    return weekly > 0
        ? ", which takes " + Words.count(Math.ceil(moving / weekly), "week") + " to earn back"
        : "";
  }

  private static String lead(Assessment best, Assessment second) {
    OptionalDouble change = second.priceChangeToTie(best);
    return "The runner-up, "
        + name(second)
        + ", costs "
        + Words.number(second.above(best).mean())
        + " more. That is "
        + (second.tiesWith(best) ? "a tie, within" : "beyond")
        + " the noise of "
        + Words.number(second.noiseAgainst(best))
        + ". "
        + (change.isPresent()
            ? "It would draw level with prices "
                + Words.percent(Math.abs(change.getAsDouble()))
                + " lower."
            : "No cut in its prices would make up for that.");
  }

  private String basisText() {
    if (basis.window().isEmpty()) {
      return "This is a quick tender: one plan for each offer from "
          + labels.weekText(0)
          + ", in which forecasts come true. Forecast errors, against which flexibility helps,"
          + " show only in a full tender.";
    }
    Window window = basis.window().get();
    String weeks =
        labels.weekText(window.from().plus(window.warmUp()))
            + " to "
            + labels.weekText(window.to());
    return basis instanceof EvaluationBasis.Paths paths
        ? "Each offer was backtested from "
            + weeks
            + " on the same "
            + paths.count()
            + " courses of demand, drawn from Accuracy. The figures are their means."
        : "Each offer was backtested on the orders of "
            + weeks
            + ". Noise covers the solver and the luck of single products, not another year.";
  }
}
