package planbook.templates.promising.report;

import static planbook.templates.promising.schema.PromisingSettings.ACCURACY_WEIGHT;
import static planbook.templates.promising.schema.PromisingSettings.LEAD_TIME_WEIGHT;
import static planbook.templates.promising.schema.PromisingSettings.PROFIT_WEIGHT;
import static planbook.templates.promising.schema.PromisingSettings.SEGMENTS;
import static planbook.templates.promising.schema.PromisingSettings.UPWARD_NESTING;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Value;
import planbook.models.promising.input.Policy;
import planbook.models.promising.input.ProductInput;
import planbook.models.promising.problem.Service;
import planbook.models.promising.study.PredictiveError;
import planbook.models.promising.study.Tuning;
import planbook.templates.model.Kpi;
import planbook.templates.model.Outcome;
import planbook.templates.model.Words;
import planbook.templates.promising.input.BacktestInput;
import planbook.templates.promising.schema.PromisingFeatures;

/** The result sheets of a tuning. */
public final class TuningReport {
  private static final String RESULTS = "Tuning products";
  private static final String PRODUCT = "Product";
  private static final String TUNED = "Later weeks, tuned";
  private static final String AS_SET = "Later weeks, as set";
  private static final String FIRST_COME = "Later weeks, first come first served";
  private static final int PRODUCTS_CHARTED = 20;

  private final List<Tuning> tunings;
  private final BacktestInput backtest;

  public TuningReport(List<Tuning> tunings, BacktestInput backtest) {
    this.tunings = tunings;
    this.backtest = backtest;
  }

  public Outcome outcome() {
    return new Outcome(
        kpis(), summary(), List.of(chart()), List.of(parameters(), results(), bySegments()));
  }

  private Service all(Function<Tuning, Service> part) {
    return Service.sum(tunings.stream().map(part));
  }

  private int trials() {
    return tunings.stream().mapToInt(Tuning::trials).sum();
  }

  private List<Kpi> kpis() {
    List<Kpi> kpis = new ArrayList<>();
    kpis.add(
        level(
            ServiceKpis.ON_TIME,
            Tuning::later,
            "Tuned, in the later weeks, which the tuning did not see"));
    kpis.add(level("As set", Tuning::laterAsSet, "The same weeks under the workbook's settings"));
    kpis.add(
        level(
            "First come first served",
            Tuning::laterFirstCome,
            "The same weeks with nothing allocated"));
    kpis.add(
        level(
            "In the tuning weeks",
            one -> one.best().service(),
            "Tuned, in the earlier weeks; this flatters"));
    kpis.add(
        new Kpi(
            ServiceKpis.TOTAL,
            all(Tuning::later).totalLevel(),
            Format.PERCENT,
            "Tuned, in the later weeks"));
    kpis.add(
        new Kpi(
            ServiceKpis.PROFIT,
            all(Tuning::later).profit(),
            Format.DECIMAL,
            "Tuned, in the later weeks"));
    kpis.add(
        new Kpi(
            "Profit as set",
            all(Tuning::laterAsSet).profit(),
            Format.DECIMAL,
            "The same weeks under the workbook's settings"));
    tunings.stream()
        .map(Tuning::laterError)
        .reduce(PredictiveError::plus)
        .orElseThrow()
        .mean()
        .ifPresent(
            error ->
                kpis.add(
                    new Kpi(
                        "Predictive error",
                        error,
                        Format.DECIMAL,
                        "0 if history foretells accuracy exactly, 1 at worst")));
    kpis.add(
        new Kpi(
            "Trials",
            trials(),
            Format.WHOLE,
            "Backtests run, one for each product and combination"));
    return kpis;
  }

  private Kpi level(String name, Function<Tuning, Service> part, String meaning) {
    return new Kpi(name, all(part).onTimeLevel(), Format.PERCENT, meaning);
  }

  private List<String> summary() {
    double tuned = all(Tuning::later).onTimeLevel();
    double asSet = all(Tuning::laterAsSet).onTimeLevel();
    List<String> summary = new ArrayList<>();
    summary.add("Tuning of " + Words.count(tunings.size(), "product"));
    summary.add(
        "The rules that served most on time from "
            + backtest.labels().text(backtest.period().earlierHalf())
            + " were then tried on "
            + backtest.labels().text(backtest.period().laterHalf())
            + ". There they promised "
            + Words.percent(tuned)
            + " on time: "
            + ServiceKpis.against(tuned, asSet)
            + " your settings, and "
            + ServiceKpis.against(tuned, all(Tuning::laterFirstCome).onTimeLevel())
            + " first come first served.");
    summary.add(
        tuned > asSet
            ? "To adopt them, copy the table on Tuned parameters to the sheet Parameters"
                + PromisingFeatures.RULES.hint()
                + "."
            : "They did no better on weeks that they had not seen, so there is no reason to change"
                + " your settings.");
    if (tunings.size() < backtest.products().size()
        || !tunings.stream().allMatch(Tuning::complete)) {
      summary.add(
          "The tuning was stopped early, after "
              + Words.count(trials(), "trial")
              + ". A full run may find better rules.");
    }
    return summary;
  }

  private static <R> SheetBuilder<R> withRules(
      SheetBuilder<R> sheet, Function<R, Policy> policy, ToIntFunction<R> customers) {
    return sheet
        .number(
            ACCURACY_WEIGHT.name(), Format.PERCENT, row -> policy.apply(row).weights().accuracy())
        .number(
            LEAD_TIME_WEIGHT.name(), Format.PERCENT, row -> policy.apply(row).weights().leadTime())
        .number(PROFIT_WEIGHT.name(), Format.PERCENT, row -> policy.apply(row).weights().profit())
        // A blank would fall back on Settings when it is copied, so one per customer is a number.
        .number(
            SEGMENTS.name(),
            Format.WHOLE,
            row -> Math.min(policy.apply(row).segments(), customers.applyAsInt(row)))
        .number(UPWARD_NESTING.name(), Format.WHOLE, row -> policy.apply(row).nesting().upward());
  }

  private Sheet parameters() {
    return withRules(
            new SheetBuilder<>("Tuned parameters", tunings)
                .value(PRODUCT, row -> backtest.labels().product(row.product())),
            row -> row.best().policy(),
            row -> row.product().customers().size())
        .build();
  }

  private Sheet results() {
    return new SheetBuilder<>(RESULTS, tunings)
        .value(PRODUCT, row -> backtest.labels().product(row.product()))
        .value("Earlier weeks, tuned", row -> level(row.best().service()))
        .value("Earlier weeks, as set", row -> level(row.earlierAsSet()))
        .value(TUNED, row -> level(row.later()))
        .value(AS_SET, row -> level(row.laterAsSet()))
        .value(FIRST_COME, row -> level(row.laterFirstCome()))
        .value(
            "Predictive error, earlier", row -> Value.of(row.earlierError().mean(), Format.DECIMAL))
        .value("Predictive error, later", row -> Value.of(row.laterError().mean(), Format.DECIMAL))
        .remarks(
            List.of(
                "On-time service levels before and after tuning",
                "Judge by the later weeks. The larger the predictive error, the less a customer's"
                    + " past accuracy says about its next forecast."))
        .build();
  }

  private static Value level(Service service) {
    return service.orders() == 0 ? Value.BLANK : Value.of(service.onTimeLevel(), Format.PERCENT);
  }

  private Sheet bySegments() {
    record Row(ProductInput product, Tuning.Trial trial) {}
    List<Row> rows =
        tunings.stream()
            .flatMap(one -> one.bySegments().stream().map(trial -> new Row(one.product(), trial)))
            .toList();
    return withRules(
            new SheetBuilder<>("Tuning segments", rows)
                .value(PRODUCT, row -> backtest.labels().product(row.product)),
            row -> row.trial.policy(),
            row -> row.product.customers().size())
        .value(ServiceKpis.ON_TIME, row -> level(row.trial.service()))
        .remarks(List.of("The best rules for each number of segments, in the earlier weeks"))
        .build();
  }

  private Chart chart() {
    int shown = Math.min(tunings.size(), PRODUCTS_CHARTED);
    Chart.Rows charted = new Chart.Rows(RESULTS, 0, shown);
    return new Chart(
        "On time in the later weeks"
            + (shown < tunings.size() ? ", first " + shown + " products" : ""),
        "Share of ordered units",
        charted.column(PRODUCT),
        List.of(
            charted.series("Tuned", TUNED, Chart.Mark.COLUMN, Chart.Tone.MAIN),
            charted.series("As set", AS_SET, Chart.Mark.LINE, Chart.Tone.CAUTION),
            charted.series(
                "First come first served", FIRST_COME, Chart.Mark.DASHED_LINE, Chart.Tone.ALERT)));
  }
}
