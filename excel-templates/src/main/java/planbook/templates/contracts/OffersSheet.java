package planbook.templates.contracts;

import java.util.List;
import java.util.stream.IntStream;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.Value;
import planbook.models.contracts.problem.BatchMeans;
import planbook.models.contracts.study.Appraisal;
import planbook.models.contracts.study.Ranking;
import planbook.templates.contracts.Studies.Of;

/** The offers from the cheapest up, each under its best policy. */
final class OffersSheet {
  private static final String NAME = "Offers";
  private static final String EXTRA = "Extra cost";

  private record Row(Ranking ranking, int rank) {
    Ranking.Entry entry() {
      return ranking.offers().get(rank);
    }

    Appraisal appraisal() {
      return entry().appraisal();
    }

    BatchMeans extra() {
      return entry().cost().minus(ranking.best().cost());
    }
  }

  private OffersSheet() {}

  static Sheet of(Studies<Ranking> rankings) {
    List<Of<Row>> rows =
        rankings.rows(
            ranking ->
                IntStream.range(0, ranking.offers().size()).mapToObj(r -> new Row(ranking, r)));
    return Labels.sheet(NAME, rows, Of::item)
        .number("Rank", Format.WHOLE, of -> of.result().rank + 1)
        .text(Labels.CONTRACT, of -> of.result().appraisal().offer().name())
        .text(
            Labels.POLICY,
            of -> ContractsSettings.policyName(of.result().appraisal().best().policy()))
        .number(Labels.COST, Format.DECIMAL, of -> of.result().appraisal().cost())
        .number(EXTRA, Format.DECIMAL, of -> of.result().extra().mean())
        .number(Labels.INTERVAL, Format.DECIMAL, of -> of.result().extra().margin())
        .value(
            "Confidence",
            of ->
                of.result().rank == 0
                    ? Value.of(of.result().ranking.confidence(), Format.PERCENT)
                    : Value.BLANK)
        .number(Labels.NEWSVENDOR, Format.DECIMAL, of -> of.result().appraisal().newsvendorCost())
        .number(Labels.FEE, Format.DECIMAL, of -> of.result().entry().moreFlexibility().fee())
        .number(
            Labels.PER_UNIT, Format.PRICE, of -> of.result().entry().moreFlexibility().perUnit())
        .remarks(
            List.of(
                "The offers, from the cheapest up",
                "Extra cost is on top of the best offer, plus or minus its 95% confidence"
                    + " interval. Confidence is that the best offer is truly the cheapest.",
                "The value of 5% more is what could be paid, as a fee or on the price, for five"
                    + " more points on every Up and Down."))
        .build();
  }

  static List<Chart> charts(Studies<Ranking> rankings) {
    if (!rankings.isSingle()) {
      return List.of();
    }
    int offers = rankings.first().result().offers().size();
    return offers == 1
        ? List.of(PolicySheets.scheduleChart(rankings))
        : List.of(
            new Chart.Rows(NAME, 0, offers)
                .chart(
                    "Extra cost over the best offer",
                    "Cost",
                    Labels.CONTRACT,
                    EXTRA,
                    Chart.Mark.BAR,
                    Chart.Tone.MAIN));
  }
}
