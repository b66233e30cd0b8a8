package planbook.templates.promising.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Value;
import planbook.models.promising.input.ProductInput;
import planbook.models.promising.problem.Service;
import planbook.models.promising.solver.scoring.CustomerProfile;
import planbook.models.promising.study.Portfolio;
import planbook.models.promising.study.Renegotiation;
import planbook.templates.model.Kpi;
import planbook.templates.model.Outcome;
import planbook.templates.model.Words;
import planbook.templates.promising.input.BacktestInput;
import planbook.templates.promising.input.Labels;

/** The result sheets of the contract portfolio. */
public final class PortfolioReport {
  private static final String CUSTOMERS = "Portfolio customers";
  private static final String PRODUCTS = "Portfolio products";
  private static final String LEAD_TIME = "Lead time";
  private static final String ACCURACY = "Accuracy";
  private static final String CORRELATION = "Correlation";

  private record Contract(ProductInput product, CustomerProfile profile) {}

  private final List<Portfolio> portfolios;
  private final List<Portfolio> correlated;
  private final List<Contract> contracts;
  private final List<Renegotiation> ranked;
  private final int untried;
  private final int extraWeeks;
  private final BacktestInput backtest;

  public PortfolioReport(
      List<Portfolio> portfolios,
      List<Renegotiation> tried,
      int untried,
      int extraWeeks,
      BacktestInput backtest) {
    // Products without a correlation go last, so that the chart can leave them out.
    this.portfolios =
        portfolios.stream()
            .sorted(Comparator.comparing(one -> one.correlation().isEmpty()))
            .toList();
    correlated = this.portfolios.stream().filter(one -> one.correlation().isPresent()).toList();
    contracts =
        portfolios.stream()
            .flatMap(
                one ->
                    one.customers().stream().map(profile -> new Contract(one.product(), profile)))
            .toList();
    ranked =
        tried.stream().sorted(Comparator.comparingDouble(Renegotiation::gain).reversed()).toList();
    this.untried = untried;
    this.extraWeeks = extraWeeks;
    this.backtest = backtest;
  }

  public Outcome outcome() {
    return new Outcome(
        kpis(), summary(), charts(), List.of(renegotiations(), byProduct(), byCustomer()));
  }

  private List<Renegotiation> gainful() {
    return ranked.stream().filter(one -> one.gain() > 1e-6).toList();
  }

  private List<Kpi> kpis() {
    List<Kpi> kpis = new ArrayList<>();
    kpis.add(ServiceKpis.headline(Service.sum(portfolios.stream().map(Portfolio::service))).get(0));
    kpis.add(
        Labels.quantity(
            "Best gain",
            gainful().stream().mapToDouble(Renegotiation::gain).max().orElse(0),
            "More units on time from the best single change"));
    kpis.add(
        new Kpi(
            "Changes that gain",
            gainful().size(),
            Format.WHOLE,
            "Of the " + Words.count(ranked.size(), "change") + " tried"));
    correlated.stream()
        .mapToDouble(one -> one.correlation().orElseThrow())
        .average()
        .ifPresent(
            mean ->
                kpis.add(
                    new Kpi(
                        CORRELATION,
                        mean,
                        Format.DECIMAL,
                        "Of lead time and accuracy; the mean over products")));
    Portfolio.correlation(
            correlated, one -> one.correlation().orElseThrow(), one -> one.service().onTimeLevel())
        .ifPresent(
            link ->
                kpis.add(
                    new Kpi(
                        "Link to service",
                        link,
                        Format.DECIMAL,
                        "How that correlation goes with on-time service, over products")));
    return kpis;
  }

  private List<String> summary() {
    List<String> summary =
        new ArrayList<>(
            List.of("Contracts, judged on " + backtest.labels().text(backtest.period())));
    summary.add(
        gainful().stream()
            .findFirst()
            .map(
                best ->
                    "Talk to "
                        + customer(best.product(), best.profile())
                        + " about "
                        + best.product().name()
                        + " first. Had it "
                        + (best.change() == Renegotiation.Change.BIAS_REMOVED
                            ? "forecast without bias"
                            : "ordered " + Words.count(extraWeeks, "week") + " earlier")
                        + ", that product's on-time service level would have been "
                        + Words.percent(best.after().onTimeLevel())
                        + " and not "
                        + Words.percent(best.before().onTimeLevel())
                        + ". Renegotiations ranks every change.")
            .orElse("No single change to a contract would have brought more units on time."));
    summary.add(
        "A negative correlation means that the customers who overstate their forecasts order early,"
            + " which leaves time to pass their surplus on to others.");
    if (untried > 0) {
      summary.add(
          "The run was stopped early, with " + Words.count(untried, "change") + " untried.");
    }
    return summary;
  }

  private static String customer(ProductInput product, CustomerProfile profile) {
    return product.customers().get(profile.customer()).name();
  }

  private Sheet renegotiations() {
    return new SheetBuilder<>("Renegotiations", IntStream.range(0, ranked.size()).boxed().toList())
        .number("Rank", Format.WHOLE, row -> row + 1)
        .value("Product", row -> backtest.labels().product(ranked.get(row).product()))
        .value(
            "Customer",
            row ->
                backtest
                    .labels()
                    .customer(ranked.get(row).product(), ranked.get(row).profile().customer()))
        .text(
            "Change",
            row ->
                ranked.get(row).change() == Renegotiation.Change.BIAS_REMOVED
                    ? "bias removed"
                    : "longer lead time")
        .quantity("On-time gain", row -> ranked.get(row).gain())
        .number("Service before", Format.PERCENT, row -> ranked.get(row).before().onTimeLevel())
        .number("Service after", Format.PERCENT, row -> ranked.get(row).after().onTimeLevel())
        .number(
            "Profit gain",
            Format.DECIMAL,
            row -> ranked.get(row).after().profit() - ranked.get(row).before().profit())
        .value(LEAD_TIME, row -> Value.of(ranked.get(row).profile().leadTime(), Format.DECIMAL))
        .number(ACCURACY, Format.PERCENT, row -> ranked.get(row).profile().accuracy())
        .remarks(
            List.of(
                "Which contract to renegotiate",
                "Each row replays the past with one change: the customer orders "
                    + Words.count(extraWeeks, "week")
                    + " earlier, or its forecasts add up to its orders. The gain is in units on"
                    + " time, over all the product's customers. Gains of several rows do not add"
                    + " up."))
        .build();
  }

  private Sheet byProduct() {
    return new SheetBuilder<>(PRODUCTS, portfolios)
        .value("Product", row -> backtest.labels().product(row.product()))
        .number("Customers", Format.WHOLE, row -> row.customers().size())
        .value(
            LEAD_TIME,
            row ->
                Value.of(
                    row.customers().stream()
                        .flatMapToDouble(one -> one.leadTime().stream())
                        .average(),
                    Format.DECIMAL))
        .value(
            ACCURACY,
            row ->
                Value.of(
                    row.customers().stream().mapToDouble(CustomerProfile::accuracy).average(),
                    Format.PERCENT))
        .value(CORRELATION, row -> Value.of(row.correlation(), Format.DECIMAL))
        .number(ServiceKpis.ON_TIME, Format.PERCENT, row -> row.service().onTimeLevel())
        .build();
  }

  private Sheet byCustomer() {
    return new SheetBuilder<>(CUSTOMERS, contracts)
        .value("Product", row -> backtest.labels().product(row.product))
        .value("Customer", row -> backtest.labels().customer(row.product, row.profile.customer()))
        .value(LEAD_TIME, row -> Value.of(row.profile.leadTime(), Format.DECIMAL))
        .number(ACCURACY, Format.PERCENT, row -> row.profile.accuracy())
        .number("Orders seen", Format.WHOLE, row -> row.profile.ordersSeen())
        .build();
  }

  private List<Chart> charts() {
    List<Chart> charts = new ArrayList<>();
    if (!contracts.isEmpty()) {
      charts.add(
          scatter(
              "Each customer's lead time and accuracy",
              CUSTOMERS,
              contracts.size(),
              LEAD_TIME,
              "Lead time in weeks",
              ACCURACY));
    }
    if (correlated.size() > 1) {
      charts.add(
          scatter(
              "Each product's correlation and service",
              PRODUCTS,
              correlated.size(),
              CORRELATION,
              "Correlation of lead time and accuracy",
              ServiceKpis.ON_TIME));
    }
    return charts;
  }

  private static Chart scatter(
      String title, String sheet, int rows, String across, String axis, String up) {
    return Chart.scatter(
        title,
        new Chart.Across(axis, false),
        up,
        List.of(
            Chart.Series.points(
                up,
                new Chart.Range(sheet, across, 0, rows),
                new Chart.Range(sheet, up, 0, rows),
                Chart.Tone.MAIN)));
  }
}
