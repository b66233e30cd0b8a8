package planbook.templates.promising;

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
import planbook.models.promising.study.Comparison;
import planbook.models.promising.study.Rule;
import planbook.templates.model.Kpi;
import planbook.templates.model.Outcome;
import planbook.templates.model.Words;

/** The result sheets of a backtest. */
final class BacktestReport {
  private static final String RULES = "Backtest rules";
  private static final String RULE = "Rule";
  private static final String LATE = "Share late";
  private static final String STOCK = "Average stock";

  private final List<Comparison> products;
  private final Past past;

  BacktestReport(List<Comparison> products, Past past) {
    this.products = products;
    this.past = past;
  }

  Outcome outcome() {
    Chart.Rows charted = new Chart.Rows(RULES, 0, Rule.values().length);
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

  private static String name(Rule rule) {
    return switch (rule) {
      case SETTINGS -> "Your settings";
      case FIRST_COME_FIRST_SERVED -> "First come first served";
      case PROFIT_ONLY -> "Profit only";
      case ACCURACY_ONLY -> "Accuracy only";
      case LEAD_TIME_ONLY -> "Lead time only";
    };
  }

  private static List<Rule> others() {
    return Arrays.stream(Rule.values()).filter(rule -> rule != Rule.SETTINGS).toList();
  }

  private Service service(Rule rule) {
    return Service.sum(products.stream().map(product -> product.under(rule).service()));
  }

  private double stock(Rule rule) {
    return products.stream().mapToDouble(product -> product.under(rule).stock()).sum();
  }

  private List<Kpi> kpis() {
    Service service = service(Rule.SETTINGS);
    List<Kpi> kpis = new ArrayList<>(ServiceKpis.headline(service));
    kpis.add(
        new Kpi(STOCK, stock(Rule.SETTINGS), Format.WHOLE, "Units on hand at the end of a week"));
    for (Rule rule : others()) {
      String meaning =
          rule == Rule.FIRST_COME_FIRST_SERVED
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
    Service service = service(Rule.SETTINGS);
    Rule best =
        others().stream()
            .skip(1)
            .max(Comparator.comparingDouble(rule -> service(rule).onTime()))
            .orElseThrow();
    return List.of(
        "Backtest of " + past.labels().text(past.period()),
        "Your settings would have promised "
            + Words.percent(service.onTimeLevel())
            + " of the units in "
            + Words.count(service.orders(), "order")
            + " on time. That is "
            + ServiceKpis.against(
                service.onTimeLevel(), service(Rule.FIRST_COME_FIRST_SERVED).onTimeLevel())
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
            new SheetBuilder<>(RULES, List.of(Rule.values())).text(RULE, BacktestReport::name),
            this::service)
        .number(STOCK, Format.WHOLE, this::stock)
        .number(
            LATE, Format.PERCENT, rule -> service(rule).totalLevel() - service(rule).onTimeLevel())
        .build();
  }

  private Sheet byProduct() {
    SheetBuilder<Comparison> sheet =
        new SheetBuilder<>("Backtest products", products)
            .value("Product", row -> past.labels().product(row.book()));
    withService(sheet, row -> row.under(Rule.SETTINGS).service())
        .number(STOCK, Format.WHOLE, row -> row.under(Rule.SETTINGS).stock());
    return beside(sheet, (row, rule) -> row.under(rule).service());
  }

  private Sheet byCustomer() {
    record Row(Comparison product, int customer) {
      Service under(Rule rule) {
        return product.under(rule).customers().get(customer);
      }
    }
    List<Row> rows =
        products.stream()
            .flatMap(
                product ->
                    IntStream.range(0, product.book().customers().size())
                        .mapToObj(customer -> new Row(product, customer)))
            .filter(row -> row.under(Rule.SETTINGS).orders() > 0)
            .toList();
    SheetBuilder<Row> sheet =
        new SheetBuilder<>("Backtest customers", rows)
            .value("Product", row -> past.labels().product(row.product.book()))
            .value("Customer", row -> past.labels().customer(row.product.book(), row.customer));
    return beside(withService(sheet, row -> row.under(Rule.SETTINGS)), Row::under);
  }

  private static <R> Sheet beside(SheetBuilder<R> sheet, BiFunction<R, Rule, Service> service) {
    sheet.quantity("Ordered", row -> service.apply(row, Rule.SETTINGS).ordered());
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
