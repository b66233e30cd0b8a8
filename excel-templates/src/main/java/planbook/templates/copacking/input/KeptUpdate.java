package planbook.templates.copacking.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import planbook.io.cells.BadInputException;
import planbook.io.report.Format;
import planbook.io.report.Value;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.schema.SheetSpec;
import planbook.io.tables.Input;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.DatedQuantity;
import planbook.models.copacking.input.Material;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.problem.LaterDemand;
import planbook.models.copacking.problem.StockWeek;
import planbook.models.copacking.study.cycle.ClosedWeek;
import planbook.models.copacking.study.cycle.EarlierRows;
import planbook.templates.copacking.schema.CopackingSettings;
import planbook.templates.copacking.schema.KeptSheets;
import planbook.templates.model.InputChanges;

/** Adds the current week to the kept sheets, and removes the weeks that have grown too old. */
public final class KeptUpdate {
  /** Older weeks give way beyond this many rows on a sheet, since every task has to read them. */
  private static final int MOST_ROWS = 150_000;

  private record Slot(int product, int week) {}

  private final Input input;
  private final CopackingInput model;
  private final Labels labels;
  private final InputChanges changes;
  private final int age;

  public KeptUpdate(Input input, CopackingInput model, Labels labels, InputChanges changes) {
    this.input = input;
    this.model = model;
    this.labels = labels;
    this.changes = changes;
    age =
        input
            .settings()
            .find(CopackingSettings.HISTORY_WEEKS)
            .map(Double::intValue)
            .orElse(CopackingSettings.USUAL_HISTORY_WEEKS);
  }

  /**
   * Refuses a Current week before the last closed one, since going on would remove the weeks after
   * it.
   */
  public static void check(Input input, Labels labels) throws BadInputException {
    int last =
        input
            .table(KeptSheets.LOADS)
            .rows()
            .mapToInt(row -> labels.weeksAhead(row.get(KeptSheets.CLOSED)))
            .max()
            .orElse(0);
    if (last > 0) {
      input
          .findings()
          .problem(
              input.settings().at(CopackingSettings.CURRENT_WEEK),
              "Current week is "
                  + labels.weekText(0)
                  + ", but the weeks up to "
                  + labels.weekText(last)
                  + " have been closed; correct it, or delete the later weeks from "
                  + KeptSheets.LOADS.name()
                  + " to run them again");
      input.findings().throwIfAny();
    }
  }

  /**
   * Keeps the forecast and orders at the week's first release. By the week's end, the orders that
   * came late could no longer be told from those that the plan knew.
   *
   * @return whether anything was added
   */
  public boolean onRelease() {
    if (holdsThisWeek()) {
      return false;
    }
    trim(KeptSheets.STOCK, KeptSheets.CLOSED, Integer.MIN_VALUE);
    trim(KeptSheets.LOADS, KeptSheets.CLOSED, Integer.MIN_VALUE);
    trim(KeptSheets.MATERIALS, KeptSheets.CLOSED, Integer.MIN_VALUE);
    return keepDemand(model.orders());
  }

  public void onAdvance(ClosedWeek closed) {
    if (!holdsThisWeek()) {
      keepDemand(ordersKnownAtStart());
    }
    int rows = 0;
    for (int index = 0; index < model.products().size() && age > 0; index++) {
      Product product = model.products().get(index);
      StockWeek week = closed.stock().get(index);
      if (week.opening() != 0
          || week.demand() > 0
          || product.currentSite() != closed.next().products().get(index).currentSite()) {
        rows++;
        changes
            .append(KeptSheets.STOCK)
            .set(KeptSheets.CLOSED, labels.week(0))
            .set(KeptSheets.PRODUCT, labels.productKey(index))
            .set(KeptSheets.OPENING_STOCK, week.opening())
            .set(KeptSheets.CURRENT_SITE, labels.site(product.currentSite()))
            .set(KeptSheets.FINAL_ORDERS, week.demand());
      }
    }
    for (int site = 0; site < model.sites().size() && age > 0; site++) {
      changes
          .append(KeptSheets.LOADS)
          .set(KeptSheets.CLOSED, labels.week(0))
          .set(KeptSheets.SITE, labels.siteKey(site))
          .set(KeptSheets.LAST_WEEK_SHIFTS, model.sites().get(site).lastWeekShifts());
    }
    trim(
        KeptSheets.MATERIALS,
        KeptSheets.CLOSED,
        oldestKept(KeptSheets.MATERIALS, KeptSheets.CLOSED, keepMaterials()));
    // A week without its stock must not pass for closed.
    int oldest = oldestKept(KeptSheets.STOCK, KeptSheets.CLOSED, rows);
    trim(KeptSheets.STOCK, KeptSheets.CLOSED, oldest);
    trim(KeptSheets.LOADS, KeptSheets.CLOSED, oldest);
    changes.remove(
        KeptSheets.EARLIER, row -> age == 0 || labels.weeksAhead(row.get(KeptSheets.DUE)) < oldest);
  }

  /** Returns the number of rows. */
  private int keepMaterials() {
    int rows = age == 0 ? 0 : model.materials().size();
    for (int index = 0; index < rows; index++) {
      Material material = model.materials().get(index);
      changes
          .append(KeptSheets.MATERIALS)
          .set(KeptSheets.CLOSED, labels.week(0))
          .set(KeptSheets.MATERIAL, labels.materialKey(index))
          .set(KeptSheets.MATERIAL_STOCK, material.stock())
          .set(KeptSheets.RECEIVED, material.receiptsFrom(model.currentWeek(), 1)[0]);
    }
    return rows;
  }

  /** After the planner has set Current week back, a closed week is kept anew. */
  private boolean holdsThisWeek() {
    return weeks(KeptSheets.DEMAND, KeptSheets.KNOWN_IN).max().orElse(-1) == 0
        && weeks(KeptSheets.LOADS, KeptSheets.CLOSED).noneMatch(week -> week == 0);
  }

  private IntStream weeks(SheetSpec sheet, Field<CalendarWeek> week) {
    return input.table(sheet).rows().mapToInt(row -> labels.weeksAhead(row.get(week)));
  }

  /**
   * Without a release to go by, the week's undated orders count as late, but for those kept last
   * week.
   */
  private List<DatedQuantity> ordersKnownAtStart() {
    Week now = model.currentWeek();
    double[] lastWeek = new double[model.products().size()];
    double[] dated = new double[lastWeek.length];
    List<DatedQuantity> known = new ArrayList<>();
    for (DatedQuantity order : model.orders()) {
      if (!order.week().equals(now)) {
        known.add(order);
      } else if (order.knownFrom() != null && order.isKnownIn(now.plus(-1))) {
        lastWeek[order.product()] += order.quantity();
      }
    }
    for (DatedQuantity order : InputMapping.orders(input)) {
      dated[order.product()] +=
          order.week().equals(now) && order.knownFrom() != null && order.isKnownIn(now)
              ? order.quantity()
              : 0;
    }
    IntStream.range(0, dated.length)
        .forEach(
            product ->
                known.add(
                    new DatedQuantity(
                        product, now, Math.max(lastWeek[product], dated[product]), null)));
    return known;
  }

  private boolean keepDemand(List<DatedQuantity> orders) {
    Week now = model.currentWeek();
    if (age > 0
        && input.table(KeptSheets.DEMAND).size() == 0
        && input.table(KeptSheets.EARLIER).size() == 0) {
      copyEarlierRows();
    }
    int reach =
        Math.max(
            CopackingInput.FORECAST_WEEKS,
            model.rules().horizonWeeks() + model.shortestLeadTime() + LaterDemand.weeks(model));
    Comparator<Slot> order = Comparator.comparingInt(Slot::product).thenComparingInt(Slot::week);
    NavigableMap<Slot, Double> forecast = new TreeMap<>(order);
    NavigableMap<Slot, Double> ordered = new TreeMap<>(order);
    Set<Integer> listed = new HashSet<>();
    Week snapshot = model.forecastSnapshot().orElse(null);
    for (DatedQuantity row : model.forecast()) {
      int week = row.week().since(now);
      if (week >= 0 && Objects.equals(row.knownFrom(), snapshot)) {
        listed.add(row.product());
        if (week < reach && row.quantity() > 0) {
          forecast.put(new Slot(row.product(), week), row.quantity());
        }
      }
    }
    // A row of 0 says that the product is not to be forecast from its sales.
    forecast.keySet().forEach(slot -> listed.remove(slot.product));
    listed.forEach(product -> forecast.put(new Slot(product, 0), 0.0));
    orders.stream()
        .filter(row -> row.week().since(now) >= 0 && row.isKnownIn(now))
        .forEach(
            row ->
                ordered.merge(
                    new Slot(row.product(), row.week().since(now)), row.quantity(), Double::sum));
    ordered.values().removeIf(units -> units <= 0);
    List<Slot> slots =
        age == 0
            ? List.of()
            : Stream.concat(forecast.keySet().stream(), ordered.keySet().stream())
                .distinct()
                .sorted(order)
                .toList();
    for (Slot slot : slots) {
      changes
          .append(KeptSheets.DEMAND)
          .set(KeptSheets.KNOWN_IN, labels.week(0))
          .set(KeptSheets.PRODUCT, labels.productKey(slot.product))
          .set(KeptSheets.DUE, labels.week(slot.week))
          .set(KeptSheets.FORECAST, cell(forecast.get(slot)))
          .set(KeptSheets.ORDERS, cell(ordered.get(slot)));
    }
    trim(
        KeptSheets.DEMAND,
        KeptSheets.KNOWN_IN,
        oldestKept(KeptSheets.DEMAND, KeptSheets.KNOWN_IN, slots.size()));
    return !slots.isEmpty();
  }

  /** The past that the workbook starts with would be lost with the first paste. */
  private void copyEarlierRows() {
    Week now = model.currentWeek();
    List<DatedQuantity> forecast = InputMapping.forecast(input);
    List<DatedQuantity> orders = InputMapping.orders(input);
    EarlierRows earlier;
    int weeks = age - 1;
    do {
      earlier = EarlierRows.of(forecast, orders, now.plus(-weeks), now);
      weeks = weeks * 3 / 4;
    } while (earlier.forecast().size() + earlier.orders().size() > MOST_ROWS && weeks > 0);
    earlier.forecast().forEach(row -> copy(row, KeptSheets.FORECAST));
    earlier.orders().forEach(row -> copy(row, KeptSheets.PAST_ORDER));
  }

  private void copy(DatedQuantity row, Field<Double> column) {
    changes
        .append(KeptSheets.EARLIER)
        .set(KeptSheets.PRODUCT, labels.productKey(row.product()))
        .set(KeptSheets.DUE, labels.week(row.week()))
        .set(column, row.quantity())
        .set(KeptSheets.DATE, row.knownFrom() == null ? Value.BLANK : labels.week(row.knownFrom()));
  }

  private static Value cell(@Nullable Double units) {
    return units == null ? Value.BLANK : Value.of(units, Format.GENERAL);
  }

  /**
   * The first week that stays, counted from the current one. Weeks that were skipped do not count
   * toward the age, so a pause or a mistyped Current week removes nothing.
   */
  private int oldestKept(SheetSpec sheet, Field<CalendarWeek> column, int newRows) {
    NavigableMap<Integer, Integer> rowsByWeek = new TreeMap<>();
    weeks(sheet, column)
        .filter(week -> week < 0)
        .forEach(week -> rowsByWeek.merge(week, 1, Integer::sum));
    int rows = newRows;
    int weeks = 1;
    int oldest = 0;
    for (Map.Entry<Integer, Integer> week : rowsByWeek.descendingMap().entrySet()) {
      rows += week.getValue();
      if (weeks >= age || rows > MOST_ROWS) {
        return oldest;
      }
      oldest = week.getKey();
      weeks++;
    }
    return oldest - Math.max(0, age - weeks);
  }

  /**
   * Also removes the current and later weeks, which are there only if Current week was set back.
   */
  private void trim(SheetSpec sheet, Field<CalendarWeek> column, int oldest) {
    changes.remove(
        sheet,
        row ->
            labels.weeksAhead(row.get(column)) < oldest || labels.weeksAhead(row.get(column)) >= 0);
  }
}
