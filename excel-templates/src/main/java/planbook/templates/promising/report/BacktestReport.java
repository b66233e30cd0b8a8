package planbook.templates.promising.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.models.promising.problem.Service;
import planbook.models.promising.study.BacktestRule;
import planbook.models.promising.study.RuleComparison;
import planbook.templates.model.Kpi;
import planbook.templates.model.Outcome;
import planbook.templates.model.Words;
import planbook.templates.promising.input.BacktestInput;

/** The result sheets of a backtest. */
public final class BacktestReport {
  private static final String RULES = "Backtest rules";
  private static final String RULE = "Rule";
  private static final String LATE = "Share late";
  private static final String STOCK = "Average stock";

  private final List<RuleComparison> comparisons;
  private final BacktestInput backtest;

  public BacktestReport(List<RuleComparison> comparisons, BacktestInput backtest) {
    this.comparisons = comparisons;
    this.backtest = backtest;
  }

  public Outcome outcome() {
    Chart.Rows charted = new Chart.Rows(RULES, 0, BacktestRule.values().length);
    Chart chart =
        new Chart(
            "Service under each rule",
            "Share of ordered units",
            charted.column(RULE),
            List.of(
                charted.series("On time", ServiceKpis.ON_TIME, Chart.Mark.COLUMN, Chart.Tone.GOOD),
                charted.series("Late", LATE, Chart.Mark.COLUMN, Chart.Tone.CAUTION)));
    return new Outcome(
        kpis(), summary(), List.of(chart), List.of(rules(), byProduct(), byCustomer()));
  }

  private static String name(BacktestRule rule) {
    return switch (rule) {
      case SETTINGS -> "Your settings";
      case FIRST_COME_FIRST_SERVED -> "First come first served";
      case PROFIT_ONLY -> "Profit only";
      case ACCURACY_ONLY -> "Accuracy only";
      case LEAD_TIME_ONLY -> "Lead time only";
    };
  }

  private static List<BacktestRule> others() {
    return Arrays.stream(BacktestRule.values())
        .filter(rule -> rule != BacktestRule.SETTINGS)
        .toList();
  }

  private Service service(BacktestRule rule) {
    return Service.sum(comparisons.stream().map(comparison -> comparison.under(rule).service()));
  }

  private double stock(BacktestRule rule) {
    return comparisons.stream().mapToDouble(comparison -> comparison.under(rule).stock()).sum();
  }

  private List<Kpi> kpis() {
    Service service = service(BacktestRule.SETTINGS);
    List<Kpi> kpis = new ArrayList<>(ServiceKpis.headline(service));
    kpis.add(
        new Kpi(
            STOCK,
            stock(BacktestRule.SETTINGS),
            Format.WHOLE,
            "Units on hand at the end of a week"));
    for (BacktestRule rule : others()) {
      String meaning =
          rule == BacktestRule.FIRST_COME_FIRST_SERVED
              ? "With nothing allocated"
              : "With all weight on this criterion";
      kpis.add(
          new Kpi(
              name(rule),
              service(rule).onTimeLevel(),
              Format.PERCENT,
              meaning + ": the on-time service level"));
    }
    kpis.add(new Kpi("Orders", service.orders(), Format.WHOLE, "Due in the replayed weeks"));
    kpis.addAll(ServiceKpis.quantities(service));
    return kpis;
  }

  private List<String> summary() {
    Service service = service(BacktestRule.SETTINGS);
    BacktestRule best =
        others().stream()
            .skip(1)
            .max(Comparator.comparingDouble(rule -> service(rule).onTime()))
            .orElseThrow();
    return List.of(
        "Backtest of " + backtest.labels().text(backtest.period()),
        "Your settings would have promised "
            + Words.percent(service.onTimeLevel())
            + " of the units in "
            + Words.count(service.orders(), "order")
            + " on time. That is "
            + ServiceKpis.against(
                service.onTimeLevel(), service(BacktestRule.FIRST_COME_FIRST_SERVED).onTimeLevel())
            + " first come first served, and "
            + ServiceKpis.against(service.onTimeLevel(), service(best).onTimeLevel())
            + " the best single criterion, "
            + name(best).toLowerCase(Locale.ROOT)
            + ".",
        "Each week was scored and allocated anew, from what was known then. Confirmed plays no"
            + " part.");
  }

  private static <R> SheetBuilder<R> withService(
      SheetBuilder<R> sheet, Function<R, Service> service) {
    return sheet
        .number(ServiceKpis.ON_TIME, Format.PERCENT, row -> service.apply(row).onTimeLevel())
        .number(ServiceKpis.TOTAL, Format.PERCENT, row -> service.apply(row).totalLevel())
        .number(ServiceKpis.PROFIT, Format.DECIMAL, row -> service.apply(row).profit());
  }

  private Sheet rules() {
    return withService(
            new SheetBuilder<>(RULES, List.of(BacktestRule.values()))
                .text(RULE, BacktestReport::name),
            this::service)
        .number(STOCK, Format.WHOLE, this::stock)
        .number(
            LATE, Format.PERCENT, rule -> service(rule).totalLevel() - service(rule).onTimeLevel())
        .build();
  }

  private Sheet byProduct() {
    SheetBuilder<RuleComparison> sheet =
        new SheetBuilder<>("Backtest products", comparisons)
            .value("Product", row -> backtest.labels().product(row.product()));
    withService(sheet, row -> row.under(BacktestRule.SETTINGS).service())
        .number(STOCK, Format.WHOLE, row -> row.under(BacktestRule.SETTINGS).stock());
    return withOtherRules(sheet, (row, rule) -> row.under(rule).service());
  }

  private Sheet byCustomer() {
    record Row(RuleComparison comparison, int customer) {
      Service under(BacktestRule rule) {
        return comparison.under(rule).customers().get(customer);
      }
    }
    List<Row> rows =
        comparisons.stream()
            .flatMap(
                comparison ->
                    IntStream.range(0, comparison.product().customers().size())
                        .mapToObj(customer -> new Row(comparison, customer)))
            .filter(row -> row.under(BacktestRule.SETTINGS).orders() > 0)
            .toList();
    SheetBuilder<Row> sheet =
        new SheetBuilder<>("Backtest customers", rows)
            .value("Product", row -> backtest.labels().product(row.comparison.product()))
            .value(
                "Customer",
                row -> backtest.labels().customer(row.comparison.product(), row.customer));
    return withOtherRules(withService(sheet, row -> row.under(BacktestRule.SETTINGS)), Row::under);
  }

  private static <R> Sheet withOtherRules(
      SheetBuilder<R> sheet, BiFunction<R, BacktestRule, Service> service) {
    sheet.quantity("Ordered", row -> service.apply(row, BacktestRule.SETTINGS).ordered());
    others()
        .forEach(
            rule ->
                sheet.number(
                    name(rule), Format.PERCENT, row -> service.apply(row, rule).onTimeLevel()));
    return sheet
        .remarks(
            List.of(
                "Your settings beside simpler rules",
                "The last four columns are on-time service levels."))
        .build();
  }
}
