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
import planbook.models.contracts.input.Offer;
import planbook.models.contracts.result.FlexibilityValue;
import planbook.models.contracts.result.OfferResult;
import planbook.models.contracts.result.PolicyResult;
import planbook.models.contracts.study.EquivalentContracts.Equivalent;
import planbook.models.contracts.study.FlexibilityCurve;
import planbook.models.contracts.study.FlexibilityCurve.Step;
import planbook.templates.contracts.input.Item;
import planbook.templates.contracts.report.ItemResults.ItemResult;
import planbook.templates.contracts.schema.ContractsSettings;

/** Cost, service and order variability against flexibility. Charts show the first item. */
public final class FlexibilitySheets {
  static final String SUFFICIENT = "Sufficient flexibility";
  static final String EQUIVALENT = "Equal zero-lead-time flexibility";
  private static final String VALUE = "Flexibility value";
  private static final String CURVE = "Flexibility curve";
  private static final String FLEXIBILITY = "Flexibility";

  private record Row(FlexibilityCurve curve, Step step, PolicyResult policyResult) {
    OfferResult offerResult() {
      return step.point().offerResult();
    }

    FlexibilityValue moreFlexibility() {
      return step.point().moreFlexibility();
    }

    Value equivalent(ToDoubleFunction<Equivalent> figure, Format format) {
      return step.point()
          .equivalent()
          .map(e -> Value.of(figure.applyAsDouble(e), format))
          .orElse(Value.BLANK);
    }
  }

  private FlexibilitySheets() {}

  private static SheetBuilder<ItemResult<Row>> sheet(String name, List<ItemResult<Row>> rows) {
    return Columns.sheet(name, rows, ItemResult::item)
        .text(Columns.CONTRACT, row -> row.result().offerResult().offer().name())
        .number(FLEXIBILITY, Format.PERCENT, row -> row.result().step.flexibility())
        .text(
            Columns.POLICY, row -> ContractsSettings.policyName(row.result().policyResult.policy()))
        .number(Columns.COST, Format.DECIMAL, row -> row.result().policyResult.cost().mean())
        .number(
            Columns.GAP,
            Format.PERCENT,
            row -> row.result().offerResult().gap(row.result().policyResult))
        .number(
            Columns.ORDER_CV,
            Format.DECIMAL,
            row -> row.result().policyResult.evaluation().orderCv());
  }

  public static Sheet value(ItemResults<FlexibilityCurve> curves) {
    List<ItemResult<Row>> rows =
        curves.rows(
            curve ->
                curve.steps().stream()
                    .map(step -> new Row(curve, step, step.point().offerResult().best())));
    SheetBuilder<ItemResult<Row>> sheet =
        sheet(VALUE, rows)
            .number(Columns.FEE, Format.DECIMAL, row -> row.result().moreFlexibility().fee())
            .number(
                Columns.INTERVAL, Format.DECIMAL, row -> row.result().moreFlexibility().margin())
            .number(Columns.PER_UNIT, Format.PRICE, row -> row.result().moreFlexibility().perUnit())
            .value(
                EQUIVALENT, row -> row.result().equivalent(Equivalent::flexibility, Format.PERCENT))
            .value(
                "Its Order CV",
                row -> row.result().equivalent(Equivalent::orderCv, Format.DECIMAL));
    if (!curves.isSingle()) {
      sheet.number(
          SUFFICIENT,
          Format.PERCENT,
          row -> row.result().curve.sufficient().orElse(Double.POSITIVE_INFINITY));
    }
    return sheet
        .remarks(
            List.of(
                "What each further 5% is worth",
                "Each row gives every revision the same flexibility, up and down, and takes the"
                    + " best policy. The value is that of going on to the next row, as a fee (plus"
                    + " or minus its 95% confidence interval) or on the price.",
                "The equal zero-lead-time contract costs the same, but lets only the orders"
                    + " change."))
        .build();
  }

  public static Chart valueChart(ItemResults<FlexibilityCurve> curves) {
    int steps = curves.first().result().steps().size();
    return new Chart.Rows(VALUE, 0, steps)
        .chart(
            "Value of 5% more, by present flexibility" + Item.forName(curves.first().item().name()),
            "Fee",
            FLEXIBILITY,
            Columns.FEE,
            Mark.COLUMN,
            Tone.MAIN);
  }

  public static Sheet curve(ItemResults<FlexibilityCurve> curves) {
    return sheet(CURVE, curves.rows(FlexibilitySheets::byPolicy))
        .number(
            Columns.FILL_RATE,
            Format.PERCENT,
            row -> row.result().policyResult.evaluation().fillRate())
        .chart(lines(curves.first(), Columns.COST))
        .chart(lines(curves.first(), Columns.FILL_RATE))
        .chart(lines(curves.first(), Columns.ORDER_CV))
        .build();
  }

  private static Stream<Row> byPolicy(FlexibilityCurve curve) {
    return curve.offered().offerResult().policies().stream()
        .map(PolicyResult::policy)
        .flatMap(
            policy ->
                curve.steps().stream()
                    .map(
                        step ->
                            new Row(
                                curve,
                                step,
                                step.point().offerResult().under(policy).orElseThrow())));
  }

  private static Chart lines(ItemResult<FlexibilityCurve> row, String column) {
    int steps = row.result().steps().size();
    OfferResult offered = row.result().offered().offerResult();
    // Without later revisions, rolling base stock would only hide the line of base stock.
    List<PolicyResult> policyResults =
        offered.offer().kind() == Offer.Kind.ROLLING
            ? offered.policies()
            : offered.policies().subList(0, 2);
    return new Chart(
        column + " by flexibility" + Item.forName(row.item().name()),
        column,
        new Chart.Range(CURVE, FLEXIBILITY, 0, steps),
        IntStream.range(0, policyResults.size())
            .mapToObj(
                i ->
                    new Chart.Series(
                        ContractsSettings.policyName(policyResults.get(i).policy()),
                        new Chart.Range(CURVE, column, i * steps, (i + 1) * steps),
                        Mark.LINE,
                        Tone.nth(i)))
            .toList());
  }
}
