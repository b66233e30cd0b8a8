package planbook.templates.contracts.report;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.io.report.Chart;
import planbook.io.report.Chart.Mark;
import planbook.io.report.Chart.Tone;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Value;
import planbook.models.contracts.problem.OrderPattern;
import planbook.models.contracts.result.PolicyResult;
import planbook.models.contracts.study.OfferRanking;
import planbook.templates.contracts.input.Item;
import planbook.templates.contracts.report.ItemResults.ItemResult;
import planbook.templates.contracts.schema.ContractsSettings;

/** The sheets with rows for each offer and policy. The recommended pair comes first. */
public final class PolicySheets {
  private static final String SCHEDULE = "Schedule";
  private static final String ADVANCE = "Advance information";
  private static final String COMMITMENT = "Commitment";
  private static final String DEMAND = "Expected demand";
  private static final String MAD = "MAD";
  private static final String MAD_OF_MINIMUM = "MAD of minimum";

  private record Row(
      OfferRanking.Entry offer, PolicyResult policyResult, boolean recommended, int period) {
    OrderPattern orders() {
      return policyResult.evaluation().orders().get(period);
    }
  }

  private PolicySheets() {}

  private static Stream<Row> pairs(OfferRanking ranking) {
    return ranking.offers().stream()
        .flatMap(
            offer -> {
              PolicyResult best = offer.offerResult().best();
              boolean leads = offer.position() == ranking.best().position();
              return Stream.concat(
                  Stream.of(new Row(offer, best, leads, 0)),
                  offer.offerResult().policies().stream()
                      .filter(policyResult -> policyResult.policy() != best.policy())
                      .map(policyResult -> new Row(offer, policyResult, false, 0)));
            });
  }

  private static Stream<Row> periods(OfferRanking ranking) {
    return pairs(ranking)
        .flatMap(
            pair ->
                IntStream.range(0, pair.policyResult.quantities().size())
                    .mapToObj(
                        period ->
                            new Row(pair.offer, pair.policyResult, pair.recommended, period)));
  }

  private static SheetBuilder<ItemResult<Row>> sheet(String name, List<ItemResult<Row>> rows) {
    return Columns.sheet(name, rows, ItemResult::item)
        .text(Columns.CONTRACT, row -> row.result().offer.offerResult().offer().name())
        .text(
            Columns.POLICY,
            row -> ContractsSettings.policyName(row.result().policyResult.policy()));
  }

  private static SheetBuilder<ItemResult<Row>> byPeriod(
      String name, ItemResults<OfferRanking> rankings) {
    return sheet(name, rankings.rows(PolicySheets::periods))
        .number(Columns.PERIOD, Format.GENERAL, row -> row.item().period(row.result().period));
  }

  public static Sheet comparison(ItemResults<OfferRanking> rankings) {
    return sheet("Comparison", rankings.rows(PolicySheets::pairs))
        .number(Columns.COST, Format.DECIMAL, row -> row.result().policyResult.cost().mean())
        .number(Columns.INTERVAL, Format.DECIMAL, row -> row.result().policyResult.cost().margin())
        .number(Columns.BOUND, Format.DECIMAL, row -> row.result().offer.lowerBound())
        .number(
            Columns.GAP,
            Format.PERCENT,
            row -> row.result().offer.offerResult().gap(row.result().policyResult))
        .number(
            Columns.FILL_RATE,
            Format.PERCENT,
            row -> row.result().policyResult.evaluation().fillRate())
        .number(
            Columns.ORDER_CV,
            Format.DECIMAL,
            row -> row.result().policyResult.evaluation().orderCv())
        .number("Paths", Format.WHOLE, row -> row.result().policyResult.evaluation().paths())
        .remarks(
            List.of(
                "Every offer under every policy",
                "Open loop replans in each period as if it were the last chance. Base stock commits"
                    + " once, then orders up to a level. Rolling base stock finds new commitments"
                    + " and levels in each period.",
                "The cost is plus or minus its 95% confidence interval. The newsvendor pays the"
                    + " same price and fee, but commits to nothing. Order CV is the standard"
                    + " deviation of the last order but one, over its mean."))
        .build();
  }

  public static Sheet schedule(ItemResults<OfferRanking> rankings) {
    return byPeriod(SCHEDULE, rankings)
        .number(
            COMMITMENT,
            Format.DECIMAL,
            row -> row.result().policyResult.quantities().get(row.result().period))
        .value(
            "Base-stock level",
            row ->
                Value.of(
                    row.result().policyResult.levels().get(row.result().period), Format.DECIMAL))
        .number(
            DEMAND,
            Format.DECIMAL,
            row -> row.item().part().demand().get(row.result().period).expected())
        .number("Expected order", Format.DECIMAL, row -> row.result().orders().mean())
        .text("Recommended", row -> row.result().recommended ? "yes" : "")
        .remarks(
            List.of(
                "What to commit on signing",
                "The first period's commitment is its order. Under base stock, each later order"
                    + " brings the stock as near to its level as the contract permits. Without a"
                    + " level, the order stays at one end of its range."))
        .chart(scheduleChart(rankings))
        .build();
  }

  static Chart scheduleChart(ItemResults<OfferRanking> rankings) {
    int periods = rankings.first().item().part().periods();
    Chart.Rows charted = new Chart.Rows(SCHEDULE, 0, periods);
    return new Chart(
        "Commitments by period: " + recommended(rankings),
        "Units",
        charted.column(Columns.PERIOD),
        List.of(
            charted.series(COMMITMENT, Mark.COLUMN, Tone.MAIN),
            charted.series(DEMAND, Mark.LINE, Tone.CAUTION)));
  }

  public static Sheet advanceInformation(ItemResults<OfferRanking> rankings) {
    SheetBuilder<ItemResult<Row>> sheet =
        byPeriod(ADVANCE, rankings)
            .number(Columns.ORDER_CV, Format.DECIMAL, row -> row.result().orders().cv())
            .value(MAD, row -> commitmentDeviation(row, OrderPattern::deviation))
            .value(
                MAD_OF_MINIMUM, row -> commitmentDeviation(row, OrderPattern::deviationOfMinimum))
            .value(
                "MAD of last commitment",
                row ->
                    row.result().period == 0
                        ? Value.BLANK
                        : Value.of(row.result().orders().lastChange(), Format.DECIMAL))
            .remarks(
                List.of(
                    "What the supplier can rely on",
                    "MAD is the mean distance between what is committed in this period for the"
                        + " last period but one, and what is then ordered. MAD of minimum takes"
                        + " that commitment less its Down.",
                    "MAD of last commitment is the mean distance between this period's order and"
                        + " the commitment of a period before."));
    int periods = rankings.first().item().part().periods();
    sheet.chart(
        lines(
            "Order CV by period: " + recommended(rankings),
            Columns.ORDER_CV,
            periods,
            Columns.ORDER_CV));
    if (periods > 2) {
      String title =
          "Error of commitments for period " + (rankings.first().item().lastPeriod() - 1);
      sheet.chart(
          lines(title + ", by when they are made", "Units", periods - 2, MAD, MAD_OF_MINIMUM));
    }
    return sheet.build();
  }

  private static Value commitmentDeviation(
      ItemResult<Row> row, ToDoubleFunction<OrderPattern> deviation) {
    return row.result().period < row.item().part().lastButOne()
        ? Value.of(deviation.applyAsDouble(row.result().orders()), Format.DECIMAL)
        : Value.BLANK;
  }

  private static Chart lines(String title, String valueTitle, int rows, String... columns) {
    return new Chart(
        title,
        valueTitle,
        new Chart.Range(ADVANCE, Columns.PERIOD, 0, rows),
        IntStream.range(0, columns.length)
            .mapToObj(
                i ->
                    new Chart.Series(
                        columns[i],
                        new Chart.Range(ADVANCE, columns[i], 0, rows),
                        Mark.LINE,
                        Tone.nth(i)))
            .toList());
  }

  private static String recommended(ItemResults<OfferRanking> rankings) {
    return rankings.first().result().best().offerResult().offer().name()
        + Item.forName(rankings.first().item().name());
  }
}
