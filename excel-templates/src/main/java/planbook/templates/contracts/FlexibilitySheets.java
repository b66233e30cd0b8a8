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
import planbook.models.contracts.Offer;
import planbook.models.contracts.study.Appraisal;
import planbook.models.contracts.study.EqualContracts.Equal;
import planbook.models.contracts.study.FlexibilityCurve;
import planbook.models.contracts.study.FlexibilityCurve.Step;
import planbook.models.contracts.study.Trial;
import planbook.models.contracts.study.Worth;
import planbook.templates.contracts.Studies.Of;

/** Cost, service and order variability against flexibility. Charts show the first item. */
final class FlexibilitySheets {
  static final String SUFFICIENT = "Sufficient flexibility";
  static final String EQUAL = "Equal zero-lead-time flexibility";
  private static final String VALUE = "Flexibility value";
  private static final String CURVE = "Flexibility curve";
  private static final String FLEXIBILITY = "Flexibility";

  private record Row(FlexibilityCurve curve, Step step, Trial trial) {
    Appraisal appraisal() {
      return step.point().appraisal();
    }

    Worth worth() {
      return step.point().moreFlexibility();
    }

    Value equal(ToDoubleFunction<Equal> figure, Format format) {
      return step.point()
          .equal()
          .map(e -> Value.of(figure.applyAsDouble(e), format))
          .orElse(Value.BLANK);
    }
  }

  private FlexibilitySheets() {}

  private static SheetBuilder<Of<Row>> sheet(String name, List<Of<Row>> rows) {
    return Labels.sheet(name, rows, Of::item)
        .text(Labels.CONTRACT, of -> of.result().appraisal().offer().name())
        .number(FLEXIBILITY, Format.PERCENT, of -> of.result().step.flexibility())
        .text(Labels.POLICY, of -> ContractsSettings.policyName(of.result().trial.policy()))
        .number(Labels.COST, Format.DECIMAL, of -> of.result().trial.cost().mean())
        .number(Labels.GAP, Format.PERCENT, of -> of.result().appraisal().gap(of.result().trial))
        .number(Labels.ORDER_CV, Format.DECIMAL, of -> of.result().trial.performance().orderCv());
  }

  static Sheet value(Studies<FlexibilityCurve> curves) {
    List<Of<Row>> rows =
        curves.rows(
            curve ->
                curve.steps().stream()
                    .map(step -> new Row(curve, step, step.point().appraisal().best())));
    SheetBuilder<Of<Row>> sheet =
        sheet(VALUE, rows)
            .number(Labels.FEE, Format.DECIMAL, of -> of.result().worth().fee())
            .number(Labels.INTERVAL, Format.DECIMAL, of -> of.result().worth().margin())
            .number(Labels.PER_UNIT, Format.PRICE, of -> of.result().worth().perUnit())
            .value(EQUAL, of -> of.result().equal(Equal::flexibility, Format.PERCENT))
            .value("Its Order CV", of -> of.result().equal(Equal::orderCv, Format.DECIMAL));
    if (!curves.isSingle()) {
      sheet.number(
          SUFFICIENT,
          Format.PERCENT,
          of -> of.result().curve.sufficient().orElse(Double.POSITIVE_INFINITY));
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

  static Chart valueChart(Studies<FlexibilityCurve> curves) {
    int steps = curves.first().result().steps().size();
    return new Chart.Rows(VALUE, 0, steps)
        .chart(
            "Value of 5% more, by present flexibility" + Item.forName(curves.first().item().name()),
            "Fee",
            FLEXIBILITY,
            Labels.FEE,
            Mark.COLUMN,
            Tone.MAIN);
  }

  static Sheet curve(Studies<FlexibilityCurve> curves) {
    return sheet(CURVE, curves.rows(FlexibilitySheets::byPolicy))
        .number(Labels.FILL_RATE, Format.PERCENT, of -> of.result().trial.performance().fillRate())
        .chart(lines(curves.first(), Labels.COST))
        .chart(lines(curves.first(), Labels.FILL_RATE))
        .chart(lines(curves.first(), Labels.ORDER_CV))
        .build();
  }

  private static Stream<Row> byPolicy(FlexibilityCurve curve) {
    return curve.offered().appraisal().trials().stream()
        .map(Trial::policy)
        .flatMap(
            policy ->
                curve.steps().stream()
                    .map(
                        step ->
                            new Row(
                                curve,
                                step,
                                step.point().appraisal().under(policy).orElseThrow())));
  }

  private static Chart lines(Of<FlexibilityCurve> of, String column) {
    int steps = of.result().steps().size();
    Appraisal offered = of.result().offered().appraisal();
    // Without later revisions, rolling base stock would only hide the line of base stock.
    List<Trial> trials =
        offered.offer().kind() == Offer.Kind.ROLLING
            ? offered.trials()
            : offered.trials().subList(0, 2);
    return new Chart(
        column + " by flexibility" + Item.forName(of.item().name()),
        column,
        new Chart.Range(CURVE, FLEXIBILITY, 0, steps),
        IntStream.range(0, trials.size())
            .mapToObj(
                i ->
                    new Chart.Series(
                        ContractsSettings.policyName(trials.get(i).policy()),
                        new Chart.Range(CURVE, column, i * steps, (i + 1) * steps),
                        Mark.LINE,
                        Tone.nth(i)))
            .toList());
  }
}
