package planbook.templates.contracts;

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
import planbook.models.contracts.study.Ranking;
import planbook.models.contracts.study.Trial;
import planbook.templates.contracts.Studies.Of;

/** The sheets with rows for each offer and policy. The recommended pair comes first. */
final class PolicySheets {
  private static final String SCHEDULE = "Schedule";
  private static final String ADVANCE = "Advance information";
  private static final String COMMITMENT = "Commitment";
  private static final String DEMAND = "Expected demand";
  private static final String MAD = "MAD";
  private static final String MAD_OF_MINIMUM = "MAD of minimum";

  private record Row(Ranking.Entry offer, Trial trial, boolean recommended, int period) {
    OrderPattern orders() {
      return trial.performance().orders().get(period);
    }
  }

  private PolicySheets() {}

  private static Stream<Row> pairs(Ranking ranking) {
    return ranking.offers().stream()
        .flatMap(
            offer -> {
              Trial best = offer.appraisal().best();
              boolean leads = offer.position() == ranking.best().position();
              return Stream.concat(
                  Stream.of(new Row(offer, best, leads, 0)),
                  offer.appraisal().trials().stream()
                      .filter(trial -> trial.policy() != best.policy())
                      .map(trial -> new Row(offer, trial, false, 0)));
            });
  }

  private static Stream<Row> periods(Ranking ranking) {
    return pairs(ranking)
        .flatMap(
            pair ->
                IntStream.range(0, pair.trial.quantities().size())
                    .mapToObj(period -> new Row(pair.offer, pair.trial, pair.recommended, period)));
  }

  private static SheetBuilder<Of<Row>> sheet(String name, List<Of<Row>> rows) {
    return Labels.sheet(name, rows, Of::item)
        .text(Labels.CONTRACT, of -> of.result().offer.appraisal().offer().name())
        .text(Labels.POLICY, of -> ContractsSettings.policyName(of.result().trial.policy()));
  }

  private static SheetBuilder<Of<Row>> byPeriod(String name, Studies<Ranking> rankings) {
    return sheet(name, rankings.rows(PolicySheets::periods))
        .number(Labels.PERIOD, Format.GENERAL, of -> of.item().period(of.result().period));
  }

  static Sheet comparison(Studies<Ranking> rankings) {
    return sheet("Comparison", rankings.rows(PolicySheets::pairs))
        .number(Labels.COST, Format.DECIMAL, of -> of.result().trial.cost().mean())
        .number(Labels.INTERVAL, Format.DECIMAL, of -> of.result().trial.cost().margin())
        .number(Labels.BOUND, Format.DECIMAL, of -> of.result().offer.lowerBound())
        .number(
            Labels.GAP, Format.PERCENT, of -> of.result().offer.appraisal().gap(of.result().trial))
        .number(Labels.FILL_RATE, Format.PERCENT, of -> of.result().trial.performance().fillRate())
        .number(Labels.ORDER_CV, Format.DECIMAL, of -> of.result().trial.performance().orderCv())
        .number("Paths", Format.WHOLE, of -> of.result().trial.performance().paths())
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

  static Sheet schedule(Studies<Ranking> rankings) {
    return byPeriod(SCHEDULE, rankings)
        .number(
            COMMITMENT,
            Format.DECIMAL,
            of -> of.result().trial.quantities().get(of.result().period))
        .value(
            "Base-stock level",
            of -> Value.of(of.result().trial.levels().get(of.result().period), Format.DECIMAL))
        .number(
            DEMAND,
            Format.DECIMAL,
            of -> of.item().part().demand().get(of.result().period).expected())
        .number("Expected order", Format.DECIMAL, of -> of.result().orders().mean())
        .text("Recommended", of -> of.result().recommended ? "yes" : "")
        .remarks(
            List.of(
                "What to commit on signing",
                "The first period's commitment is its order. Under base stock, each later order"
                    + " brings the stock as near to its level as the contract permits. Without a"
                    + " level, the order stays at one end of its range."))
        .chart(scheduleChart(rankings))
        .build();
  }

  static Chart scheduleChart(Studies<Ranking> rankings) {
    int periods = rankings.first().item().part().periods();
    Chart.Rows charted = new Chart.Rows(SCHEDULE, 0, periods);
    return new Chart(
        "Commitments by period: " + recommended(rankings),
        "Units",
        charted.column(Labels.PERIOD),
        List.of(
            charted.series(COMMITMENT, Mark.COLUMN, Tone.MAIN),
            charted.series(DEMAND, Mark.LINE, Tone.CAUTION)));
  }

  static Sheet advanceInformation(Studies<Ranking> rankings) {
    SheetBuilder<Of<Row>> sheet =
        byPeriod(ADVANCE, rankings)
            .number(Labels.ORDER_CV, Format.DECIMAL, of -> of.result().orders().cv())
            .value(MAD, of -> announced(of, OrderPattern::deviation))
            .value(MAD_OF_MINIMUM, of -> announced(of, OrderPattern::deviationOfMinimum))
            .value(
                "MAD of last commitment",
                of ->
                    of.result().period == 0
                        ? Value.BLANK
                        : Value.of(of.result().orders().lastChange(), Format.DECIMAL))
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
            Labels.ORDER_CV,
            periods,
            Labels.ORDER_CV));
    if (periods > 2) {
      String title =
          "Error of commitments for period " + (rankings.first().item().lastPeriod() - 1);
      sheet.chart(
          lines(title + ", by when they are made", "Units", periods - 2, MAD, MAD_OF_MINIMUM));
    }
    return sheet.build();
  }

  private static Value announced(Of<Row> of, ToDoubleFunction<OrderPattern> deviation) {
    return of.result().period < of.item().part().lastButOne()
        ? Value.of(deviation.applyAsDouble(of.result().orders()), Format.DECIMAL)
        : Value.BLANK;
  }

  private static Chart lines(String title, String valueTitle, int rows, String... columns) {
    return new Chart(
        title,
        valueTitle,
        new Chart.Range(ADVANCE, Labels.PERIOD, 0, rows),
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

  private static String recommended(Studies<Ranking> rankings) {
    return rankings.first().result().best().appraisal().offer().name()
        + Item.forName(rankings.first().item().name());
  }
}
