package planbook.templates.promising.input;

import static planbook.templates.promising.schema.PromisingSheets.ARRIVAL;
import static planbook.templates.promising.schema.PromisingSheets.CONFIRMED;
import static planbook.templates.promising.schema.PromisingSheets.CONFIRMED_ORDER;
import static planbook.templates.promising.schema.PromisingSheets.CUSTOMER;
import static planbook.templates.promising.schema.PromisingSheets.CUSTOMERS;
import static planbook.templates.promising.schema.PromisingSheets.DELIVERY_WEEK;
import static planbook.templates.promising.schema.PromisingSheets.DUE_WEEK;
import static planbook.templates.promising.schema.PromisingSheets.EXPECTED;
import static planbook.templates.promising.schema.PromisingSheets.FORECAST;
import static planbook.templates.promising.schema.PromisingSheets.HELD;
import static planbook.templates.promising.schema.PromisingSheets.MADE_IN;
import static planbook.templates.promising.schema.PromisingSheets.ORDER;
import static planbook.templates.promising.schema.PromisingSheets.ORDERED;
import static planbook.templates.promising.schema.PromisingSheets.ORDERS;
import static planbook.templates.promising.schema.PromisingSheets.PLACED_IN;
import static planbook.templates.promising.schema.PromisingSheets.PRODUCT;
import static planbook.templates.promising.schema.PromisingSheets.PROMISED;
import static planbook.templates.promising.schema.PromisingSheets.RESERVED;
import static planbook.templates.promising.schema.PromisingSheets.SUPPLIED;
import static planbook.templates.promising.schema.PromisingSheets.SUPPLY;
import static planbook.templates.promising.schema.PromisingSheets.SUPPLY_WEEK;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import planbook.io.cells.Findings;
import planbook.io.cells.Key;
import planbook.io.cells.NameList;
import planbook.io.cells.Names;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.schema.SheetSpec;
import planbook.io.tables.Input;
import planbook.io.tables.Values;
import planbook.models.promising.input.Amounts;
import planbook.templates.model.Words;
import planbook.templates.promising.schema.PromisingSettings;

/** Checks what no single cell can tell, and records the problems among the input's findings. */
public final class InputChecks {
  /** Customers times weeks of supply ahead, over all products: some 500 MB of allocations. */
  private static final long MAX_CUSTOMER_WEEKS = 30_000_000;

  private final Input input;
  private final Findings findings;
  private final Optional<CalendarWeek> now;

  InputChecks(Input input) {
    this.input = input;
    findings = input.findings();
    now = input.settings().find(PromisingSettings.CURRENT_WEEK);
  }

  void check(Collection<ProductRows> products) {
    new PolicyMapping(input.settings(), Optional.empty()).check(findings);
    withinHorizon(SUPPLY, ARRIVAL);
    List.of(FORECAST, ORDERS, RESERVED).forEach(sheet -> withinHorizon(sheet, DUE_WEEK));
    withinHorizon(ORDERS, PLACED_IN);
    withinHorizon(CONFIRMED, DELIVERY_WEEK);
    input.table(CONFIRMED).rows().forEach(this::checkConfirmed);
    NameList supplied = new NameList();
    products.stream()
        .filter(product -> !product.supply.isEmpty())
        .forEach(product -> supplied.add(Key.typed(product.name)));
    long customerWeeks = 0;
    for (ProductRows product : products) {
      product.parameters.ifPresent(
          row -> new PolicyMapping(input.settings(), Optional.of(row)).check(findings));
      checkSize(product);
      noteWithoutSupply(product, supplied);
      noteExcess(product);
      checkRepeats(product.forecasts, List.of(DUE_WEEK, MADE_IN));
      checkRepeats(product.reservations, List.of(DUE_WEEK));
      long weeks =
          1L + product.supply.stream().mapToInt(row -> ahead(row, ARRIVAL)).reduce(0, Math::max);
      customerWeeks += product.customers.size() * Math.min(weeks, PromisingSettings.MAX_WEEKS);
    }
    if (customerWeeks > MAX_CUSTOMER_WEEKS) {
      findings.problem(
          input.table(SUPPLY).whole(),
          "the products' customers times their weeks of supply pass the limit of 30 million; remove"
              + " the furthest weeks, or split the products over several workbooks");
    }
  }

  /** The weeks from the current week to the row's; 0 when either is unknown. */
  private int ahead(Values row, Field<CalendarWeek> column) {
    return now.flatMap(current -> row.find(column).map(week -> week.index() - current.index()))
        .orElse(0);
  }

  private void withinHorizon(SheetSpec sheet, Field<CalendarWeek> column) {
    input
        .table(sheet)
        .rows()
        .filter(row -> ahead(row, column) > PromisingSettings.MAX_WEEKS)
        .forEach(row -> findings.problem(row.at(column), tooFar(column.name(), row.get(column))));
  }

  public static String tooFar(String name, CalendarWeek week) {
    return name
        + " "
        + week.label()
        + " lies more than the limit of "
        + PromisingSettings.MAX_WEEKS
        + " weeks after Current week; check the year of both";
  }

  /**
   * Reports two rows whose keys differ only in leading zeros. The reader has already reported keys
   * that are spelt alike.
   */
  static void sameButForZeros(
      Values first, Values second, List<Field<String>> key, Findings findings) {
    for (Field<String> column : key) {
      String one = first.find(column).orElse("");
      String other = second.find(column).orElse("");
      if (!Names.fold(one).equals(Names.fold(other))) {
        findings.problem(
            second.at(column),
            column.name()
                + " "
                + other
                + " repeats "
                + one
                + " of "
                + first.at(column).cell()
                + ", since a number has no leading zeros; remove one row, or store both as text");
        return;
      }
    }
  }

  private static boolean isBefore(Optional<CalendarWeek> one, Optional<CalendarWeek> other) {
    return one.isPresent() && other.isPresent() && one.get().index() < other.get().index();
  }

  private void checkConfirmed(Values row) {
    if (isBefore(row.find(DELIVERY_WEEK), row.find(SUPPLY_WEEK))) {
      findings.problem(
          row.at(SUPPLY_WEEK),
          "Supply week "
              + row.get(SUPPLY_WEEK).label()
              + " is after the delivery in "
              + row.get(DELIVERY_WEEK).label()
              + "; move the delivery, or clear this cell");
    }
    Optional<CalendarWeek> due =
        row.find(CONFIRMED_ORDER).flatMap(order -> input.table(ORDERS).row(order).find(DUE_WEEK));
    if (isBefore(row.find(DELIVERY_WEEK), due)) {
      findings.note(
          row.at(DELIVERY_WEEK),
          "This delivery is before its order's week, "
              + due.orElseThrow().label()
              + ". It stands, and counts as on time.");
    }
  }

  private void noteExcess(ProductRows product) {
    for (ProductRows.Row order : product.orders) {
      List<Values> rows = order.values().find(ORDER).map(product.confirmed::get).orElse(List.of());
      double confirmed = total(rows.stream(), PROMISED);
      double ordered = order.values().find(ORDERED).orElse(confirmed);
      if (confirmed > ordered + 1e-6) {
        findings.note(
            rows.get(0).at(PROMISED),
            Words.number(confirmed)
                + " are confirmed for an order of "
                + Words.number(ordered)
                + ". They stand and keep their supply; lower them to free it.");
      }
    }
  }

  private void checkRepeats(List<ProductRows.Row> rows, List<Field<CalendarWeek>> weeks) {
    if (rows.stream().allMatch(ProductRows.Row::speltAsListed)) {
      return;
    }
    Map<List<?>, Values> seen = new HashMap<>();
    for (ProductRows.Row row : rows) {
      List<?> when =
          weeks.stream().map(week -> row.values().find(week).map(CalendarWeek::index)).toList();
      Values first = seen.putIfAbsent(List.of(row.customer(), when), row.values());
      if (first != null) {
        sameButForZeros(first, row.values(), List.of(PRODUCT, CUSTOMER), findings);
      }
    }
  }

  private void checkSize(ProductRows product) {
    if (product.customers.size() > PromisingSettings.MAX_CUSTOMERS) {
      findings.problem(
          input.table(CUSTOMERS).whole(),
          product.name
              + " has more than the limit of "
              + PromisingSettings.MAX_CUSTOMERS
              + " customers; group the smallest under one name");
    }
    checkTotal(product, product.supply, SUPPLIED);
    checkTotal(product, values(product.forecasts), EXPECTED);
    checkTotal(product, values(product.reservations), HELD);
    checkTotal(product, values(product.orders), ORDERED);
    checkTotal(
        product, product.confirmed.values().stream().flatMap(List::stream).toList(), PROMISED);
  }

  private static List<Values> values(List<ProductRows.Row> rows) {
    return rows.stream().map(ProductRows.Row::values).toList();
  }

  private static double total(Stream<Values> rows, Field<Double> column) {
    return rows.mapToDouble(row -> row.find(column).orElse(0.0)).sum();
  }

  private void checkTotal(ProductRows product, List<Values> rows, Field<Double> column) {
    if (total(rows.stream(), column) > Amounts.MAX_UNITS) {
      findings.problem(
          rows.get(0).at(column),
          "the quantities of "
              + product.name
              + " add up to more than the limit of "
              + Words.number(Amounts.MAX_UNITS)
              + "; count in thousands");
    }
  }

  private void noteWithoutSupply(ProductRows product, NameList supplied) {
    if (product.supply.isEmpty()) {
      Stream.of(product.orders, product.forecasts, product.reservations)
          .flatMap(List::stream)
          .findFirst()
          .ifPresent(
              row ->
                  findings.note(
                      row.values().at(PRODUCT),
                      product.name
                          + " is not in Supply, so none of it can be promised"
                          + supplied.advice(product.name, "add its supply there.")));
    }
  }
}
