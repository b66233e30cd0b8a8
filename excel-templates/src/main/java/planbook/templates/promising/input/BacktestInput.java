package planbook.templates.promising.input;

import static planbook.templates.promising.schema.PromisingSettings.BACKTEST_FROM;
import static planbook.templates.promising.schema.PromisingSettings.BACKTEST_TO;
import static planbook.templates.promising.schema.PromisingSettings.HISTORY_WEEKS;
import static planbook.templates.promising.schema.PromisingSettings.MAX_WEEKS;

import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Findings;
import planbook.io.tables.Input;
import planbook.io.tables.Values;
import planbook.models.Week;
import planbook.models.promising.input.Forecast;
import planbook.models.promising.input.ProductInput;
import planbook.models.promising.study.Period;
import planbook.templates.promising.schema.PromisingSheets;

/** The products and weeks that the tasks backtest, tune and portfolio replay. */
public record BacktestInput(List<ProductInput> products, Period period, Labels labels) {
  private static final int LONGEST = 2 * MAX_WEEKS;

  /** A replay keeps each forecast once for every week in which it is known. This is some 400 MB. */
  private static final long MAX_FORECAST_WEEKS = 10_000_000;

  /** Leaves out the products that have no order due in the period. */
  public static BacktestInput of(Input input) throws BadInputException {
    Findings findings = input.findings();
    Values settings = input.settings();
    InputMapping mapping = new InputMapping(input);
    Optional<Week> from = settings.find(BACKTEST_FROM).map(week -> new Week(week.index()));
    Optional<Week> to = settings.find(BACKTEST_TO).map(week -> new Week(week.index()));
    if (from.isPresent() && to.isPresent() && from.get().since(to.get()) > 0) {
      findings.problem(
          settings.at(BACKTEST_FROM),
          "Backtest from "
              + settings.get(BACKTEST_FROM).label()
              + " is after Backtest to, "
              + settings.get(BACKTEST_TO).label()
              + "; swap them");
    }
    List<ProductInput> all = mapping.products();
    Labels labels = mapping.labels();
    NavigableSet<Week> due = new TreeSet<>();
    all.forEach(product -> product.orders().forEach(order -> due.add(order.due())));
    if (due.isEmpty()) {
      findings.problem(
          input.table(PromisingSheets.ORDERS).whole(),
          "there are no orders to replay; add the past ones");
      findings.throwIfAny();
    }
    // With no order due in the past, the planner can only mean to replay those there are.
    Week lastPast = due.lower(labels.now());
    Week last =
        to.orElse(
            lastPast == null || lastPast.since(from.orElse(lastPast)) < 0 ? due.last() : lastPast);
    Period period =
        new Period(
            from.orElse(start(due.first(), last, settings.get(HISTORY_WEEKS).intValue())), last);
    List<ProductInput> products =
        all.stream()
            .filter(
                product ->
                    product.orders().stream().anyMatch(order -> period.contains(order.due())))
            .toList();
    if (period.weeks() > LONGEST) {
      findings.problem(
          settings.at(BACKTEST_FROM),
          labels.text(period)
              + " is longer than the limit of "
              + LONGEST
              + " weeks; set Backtest from and Backtest to closer together");
    } else if (products.stream()
        .anyMatch(product -> forecastWeeks(product, period) > MAX_FORECAST_WEEKS)) {
      findings.problem(
          settings.at(BACKTEST_FROM),
          "a product's forecasts times the weeks that knew them pass the limit of 10 million;"
              + " replay fewer weeks, or fill in Made in on Forecast");
    } else if (products.isEmpty()) {
      findings.problem(
          settings.at(from.isPresent() ? BACKTEST_FROM : BACKTEST_TO),
          "no order is due from "
              + labels.text(period)
              + "; choose weeks within "
              + labels.text(new Period(due.first(), due.last())));
    }
    findings.throwIfAny();
    InputNotes.backtest(input, products, period, labels);
    return new BacktestInput(products, period, labels);
  }

  private static long forecastWeeks(ProductInput product, Period period) {
    long weeks = 0;
    for (Forecast row : product.forecasts()) {
      int last = Math.min(row.week().index(), period.to().index());
      weeks += Math.max(0, last - Math.max(row.made().index(), period.from().index()) + 1);
    }
    return weeks;
  }

  /** The default first week. A long history keeps its first weeks for the initial scores. */
  private static Week start(Week first, Week last, int historyWeeks) {
    return 2 * (last.since(first) + 1) > 3 * historyWeeks ? first.plus(historyWeeks) : first;
  }
}
