package planbook.templates.contracts.report;

import java.util.List;
import java.util.stream.IntStream;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.Value;
import planbook.models.contracts.problem.BatchMeans;
import planbook.models.contracts.result.OfferResult;
import planbook.models.contracts.study.OfferRanking;
import planbook.templates.contracts.report.ItemResults.ItemResult;
import planbook.templates.contracts.schema.ContractsSettings;

/** The offers from the cheapest up, each under its best policy. */
public final class OffersSheet {
  private static final String NAME = "Offers";
  private static final String EXTRA = "Extra cost";

  private record Row(OfferRanking ranking, int rank) {
    OfferRanking.Entry entry() {
      return ranking.offers().get(rank);
    }

    OfferResult offerResult() {
      return entry().offerResult();
    }

    BatchMeans extra() {
      return entry().cost().minus(ranking.best().cost());
    }
  }

  private OffersSheet() {}

  public static Sheet of(ItemResults<OfferRanking> rankings) {
    List<ItemResult<Row>> rows =
        rankings.rows(
            ranking ->
                IntStream.range(0, ranking.offers().size()).mapToObj(r -> new Row(ranking, r)));
    return Columns.sheet(NAME, rows, ItemResult::item)
        .number("Rank", Format.WHOLE, row -> row.result().rank + 1)
        .text(Columns.CONTRACT, row -> row.result().offerResult().offer().name())
        .text(
            Columns.POLICY,
            row -> ContractsSettings.policyName(row.result().offerResult().best().policy()))
        .number(Columns.COST, Format.DECIMAL, row -> row.result().offerResult().cost())
        .number(EXTRA, Format.DECIMAL, row -> row.result().extra().mean())
        .number(Columns.INTERVAL, Format.DECIMAL, row -> row.result().extra().margin())
        .value(
            "Confidence",
            row ->
                row.result().rank == 0
                    ? Value.of(row.result().ranking.confidence(), Format.PERCENT)
                    : Value.BLANK)
        .number(
            Columns.NEWSVENDOR, Format.DECIMAL, row -> row.result().offerResult().newsvendorCost())
        .number(Columns.FEE, Format.DECIMAL, row -> row.result().entry().moreFlexibility().fee())
        .number(
            Columns.PER_UNIT, Format.PRICE, row -> row.result().entry().moreFlexibility().perUnit())
        .remarks(
            List.of(
                "The offers, from the cheapest up",
                "Extra cost is on top of the best offer, plus or minus its 95% confidence"
                    + " interval. Confidence is that the best offer is truly the cheapest.",
                "The value of 5% more is what could be paid, as a fee or on the price, for five"
                    + " more points on every Up and Down."))
        .build();
  }

  public static List<Chart> charts(ItemResults<OfferRanking> rankings) {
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
                    Columns.CONTRACT,
                    EXTRA,
                    Chart.Mark.BAR,
                    Chart.Tone.MAIN));
  }
}
