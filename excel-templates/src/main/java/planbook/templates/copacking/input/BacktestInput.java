package planbook.templates.copacking.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import planbook.io.cells.BadInputException;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Findings;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.tables.Input;
import planbook.io.tables.Settings;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.DatedQuantity;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.study.backtest.Window;
import planbook.models.copacking.study.cycle.MaterialStock;
import planbook.templates.copacking.schema.CopackingSettings;
import planbook.templates.copacking.schema.CopackingSheets.Forecast;
import planbook.templates.copacking.schema.CopackingSheets.Orders;
import planbook.templates.copacking.schema.CopackingSheets.Released;
import planbook.templates.copacking.schema.MaterialSheets;
import planbook.templates.model.Words;

/**
 * The weeks of a backtest and the state that it starts from.
 *
 * @param warnings what makes its figures doubtful, for the summary
 */
public record BacktestInput(CopackingInput start, Window window, List<String> warnings) {
  private static final int MAX_WEEKS = 520;

  /** Whether the workbook names a last week, and has orders to meet after the warm-up. */
  public static boolean hasHistory(Input input, CopackingInput model) {
    Settings settings = input.settings();
    int warmUp = settings.get(CopackingSettings.WARM_UP_WEEKS).intValue();
    return named(input, CopackingSettings.BACKTEST_TO)
        .filter(to -> hasOrders(model, new Window(from(input, model), to, warmUp)))
        .isPresent();
  }

  private static boolean hasOrders(CopackingInput model, Window window) {
    return model.orders().stream()
        .anyMatch(order -> window.holds(order.week()) && window.counts(order.week()));
  }

  /**
   * A blank is the current week, unless the backtest ends before it and earlier weeks were kept.
   */
  private static Week from(Input input, CopackingInput model) {
    Optional<Week> named = named(input, CopackingSettings.BACKTEST_FROM);
    boolean endsInThePast =
        named(input, CopackingSettings.BACKTEST_TO)
            .filter(to -> to.since(model.currentWeek()) < 0)
            .isPresent();
    return named
        .or(
            () ->
                endsInThePast
                    ? model.closedWeeks().stream().min(Comparator.naturalOrder())
                    : Optional.empty())
        .orElse(model.currentWeek());
  }

  private static Optional<Week> named(Input input, Field<CalendarWeek> setting) {
    return input.settings().find(setting).map(InputMapping::week);
  }

  /** For a backtest on the workbook's own forecasts and orders. */
  public static BacktestInput ofHistory(Input input, CopackingInput model)
      throws BadInputException {
    Settings settings = input.settings();
    Findings findings = input.findings();
    NavigableSet<Week> closed = new TreeSet<>(model.closedWeeks());
    boolean hasEnd = settings.find(CopackingSettings.BACKTEST_TO).isPresent();
    if (!hasEnd && closed.isEmpty()) {
      findings.problem(
          settings.at(CopackingSettings.BACKTEST_TO),
          "Backtest to is not set; enter the last week whose orders are final");
      findings.throwIfAny();
    }
    BacktestInput backtest =
        hasEnd
            ? ofWeeks(input, model, 0)
            : of(
                input,
                model,
                named(input, CopackingSettings.BACKTEST_FROM).orElse(closed.first()),
                closed.last());
    if (!hasOrders(model, backtest.window)) {
      findings.problem(
          input.table(Orders.SHEET).whole(),
          "there are no orders from the warm-up's end to Backtest to, so nothing tells what was"
              + " sold; add them with Placed in, or choose other weeks");
      findings.throwIfAny();
    }
    backtest.noteGaps(input, model.currentWeek());
    List<String> warnings =
        backtest.findWarnings(new Labels(input), closed.contains(backtest.window.from()));
    warnings.forEach(text -> findings.note(null, text));
    return new BacktestInput(backtest.start, backtest.window, warnings);
  }

  /** The weeks that the settings name, or else this many after the warm-up. */
  public static BacktestInput ofWeeks(Input input, CopackingInput model, int otherwise)
      throws BadInputException {
    Week from = from(input, model);
    int warmUp = input.settings().get(CopackingSettings.WARM_UP_WEEKS).intValue();
    return of(
        input,
        model,
        from,
        named(input, CopackingSettings.BACKTEST_TO).orElse(from.plus(warmUp + otherwise - 1)));
  }

  private static BacktestInput of(Input input, CopackingInput model, Week from, Week to)
      throws BadInputException {
    Settings settings = input.settings();
    Findings findings = input.findings();
    int warmUp = settings.get(CopackingSettings.WARM_UP_WEEKS).intValue();
    Window window = new Window(from, to, warmUp);
    CellAddress end = settings.at(CopackingSettings.BACKTEST_TO);
    if (window.weeks() < 1) {
      findings.problem(
          end, "Backtest to lies before the backtest's first week; enter a later week");
    } else if (window.weeks() > MAX_WEEKS) {
      findings.problem(
          end, "the backtest has more than the limit of " + MAX_WEEKS + " weeks; shorten it");
    } else if (window.weeks() <= warmUp) {
      findings.problem(
          settings.at(CopackingSettings.WARM_UP_WEEKS),
          "Warm-up weeks "
              + warmUp
              + " leaves none of the backtest's "
              + Words.count(window.weeks(), "week")
              + " to count; lower it, or lengthen the backtest");
    }
    findings.throwIfAny();
    return new BacktestInput(startOf(input, model, from), window, List.of());
  }

  private static CopackingInput startOf(Input input, CopackingInput model, Week from) {
    if (from.equals(model.currentWeek())) {
      return model;
    }

    if (from.since(model.currentWeek()) > 0) {
      return model.in(from).withMaterials(MaterialStock.in(from, model));
    }
    List<Release> earlier = model.in(from).pastReleases();
    if (earlier.size() < model.released().size()) {
      input
          .findings()
          .note(
              input.table(Released.SHEET).whole(),
              "The rows from "
                  + new Labels(input).weekText(from)
                  + " on were not known then, and are left out.");
    }
    List<MaterialStock.Kept> kept = KeptMapping.materials(input);
    if (kept.stream().filter(row -> row.week().equals(from)).count() < model.materials().size()) {
      input
          .findings()
          .note(
              input.table(MaterialSheets.Materials.SHEET).whole(),
              "Where no stock was kept for "
                  + new Labels(input).weekText(from)
                  + ", it is worked back from today's, with the rows of Material receipts and"
                  + " Released since then.");
    }
    return (model.closedWeeks().contains(from)
            ? KeptMapping.of(input).openingOf(from, model)
            : model.in(from))
        .withReleased(earlier)
        .withMaterials(MaterialStock.asKept(from, model, kept));
  }

  private void noteGaps(Input input, Week today) {
    CellAddress forecast = input.table(Forecast.SHEET).whole();
    CellAddress orders = input.table(Orders.SHEET).whole();
    Findings findings = input.findings();
    if (!start.forecast().isEmpty() && start.forecastSnapshot().isEmpty()) {
      boolean hasUndated = start.forecast().stream().anyMatch(row -> row.knownFrom() == null);
      findings.note(
          forecast,
          hasUndated
              ? "Forecasts without Made in count as known from the first week. If they were made"
                  + " later, the backtest looks better than it should."
              : "No forecast was made by the backtest's first week, which is planned on orders"
                  + " alone.");
    }
    Set<Week> undated =
        InputMapping.orders(input).stream()
            .filter(order -> order.knownFrom() == null && window.holds(order.week()))
            .map(DatedQuantity::week)
            .collect(Collectors.toCollection(HashSet::new));
    undated.removeAll(start.closedWeeks());
    if (!undated.isEmpty()
        && window.from().since(today) < 0
        && start.orders().stream().allMatch(order -> order.knownFrom() != null)) {
      findings.note(
          orders,
          "Past orders without Placed in count as unknown until their week is over. If they came"
              + " earlier, the backtest looks worse than it should.");
    } else if (!undated.isEmpty()) {
      findings.note(
          orders,
          "Orders without Placed in count as known from the first week. If they came later, the"
              + " backtest looks better than it should.");
    }
  }

  private List<String> findWarnings(Labels labels, boolean startsFromKeptWeek) {
    List<String> warnings = new ArrayList<>();
    if (labels.weeksAhead(window.from()) != 0 && !startsFromKeptWeek) {
      warnings.add(
          "Take care: the backtest starts in "
              + labels.weekText(window.from())
              + " from the Stock, Current site and Last week shifts of Current week, "
              + labels.weekText(0)
              + ". Unless you have entered those of its first week, give it a longer warm-up or use"
              + " that week's workbook.");
    }
    Set<Week> ordered =
        start.orders().stream().map(DatedQuantity::week).collect(Collectors.toSet());
    List<String> empty =
        IntStream.range(0, window.weeks())
            .mapToObj(window.from()::plus)
            .filter(week -> !ordered.contains(week))
            .map(labels::weekText)
            .toList();
    if (!empty.isEmpty()) {
      warnings.add(
          "Take care: Orders has nothing for " + Words.list(empty) + ", so nothing is sold then.");
    }
    return warnings;
  }
}
