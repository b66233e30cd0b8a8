package planbook.templates.promising.input;

import static planbook.templates.promising.schema.PromisingSheets.ARRIVAL;
import static planbook.templates.promising.schema.PromisingSheets.DELIVERY_WEEK;
import static planbook.templates.promising.schema.PromisingSheets.DUE_WEEK;
import static planbook.templates.promising.schema.PromisingSheets.EXPECTED;
import static planbook.templates.promising.schema.PromisingSheets.HELD;
import static planbook.templates.promising.schema.PromisingSheets.MADE_IN;
import static planbook.templates.promising.schema.PromisingSheets.ORDER;
import static planbook.templates.promising.schema.PromisingSheets.ORDERED;
import static planbook.templates.promising.schema.PromisingSheets.OVERDUE;
import static planbook.templates.promising.schema.PromisingSheets.PLACED_IN;
import static planbook.templates.promising.schema.PromisingSheets.PROMISED;
import static planbook.templates.promising.schema.PromisingSheets.SUPPLIED;
import static planbook.templates.promising.schema.PromisingSheets.SUPPLY_WEEK;
import static planbook.templates.promising.schema.PromisingSheets.YES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.tables.Values;
import planbook.models.Week;
import planbook.models.promising.input.Amounts;
import planbook.models.promising.input.Delivery;
import planbook.models.promising.input.Forecast;
import planbook.models.promising.input.Order;
import planbook.models.promising.input.ProductInput;
import planbook.models.promising.input.Reservation;
import planbook.models.promising.input.Supply;

/** The rows of all sheets that concern one product. */
public final class ProductRows {
  /** A row with its customer's name as Customers has it. */
  record Row(Values values, String customer, boolean speltAsListed) {}

  final String name;
  final Set<String> customers = new HashSet<>();
  final List<Values> supply = new ArrayList<>();
  final List<Row> forecasts = new ArrayList<>();
  final List<Row> reservations = new ArrayList<>();
  final List<Row> orders = new ArrayList<>();

  /** By the order's number. */
  final Map<String, List<Values>> confirmed = new HashMap<>();

  Optional<Values> parameters = Optional.empty();

  ProductRows(String name) {
    this.name = name;
  }

  /** Builds the product's input. The rows must have no problems. */
  ProductInput product(CustomerRows customerRows, Values settings) {
    List<String> names = customers.stream().sorted(customerRows.inOrder()).toList();
    Map<String, Integer> positions = new HashMap<>();
    names.forEach(customer -> positions.put(customer, positions.size()));
    ToIntFunction<Row> customer = row -> positions.getOrDefault(row.customer, -1);
    return new ProductInput(
        name,
        names.stream().map(one -> customerRows.terms(one, name)).toList(),
        supply.stream().map(row -> new Supply(week(row, ARRIVAL), amount(row, SUPPLIED))).toList(),
        forecasts.stream().map(row -> forecast(row.values, customer.applyAsInt(row))).toList(),
        reservations.stream()
            .map(
                row ->
                    new Reservation(
                        customer.applyAsInt(row),
                        week(row.values, DUE_WEEK),
                        amount(row.values, HELD)))
            .toList(),
        orders.stream().map(row -> order(row.values, customer.applyAsInt(row))).toList(),
        new PolicyMapping(settings, parameters).policy());
  }

  private static Forecast forecast(Values row, int customer) {
    Week made = row.find(MADE_IN).isPresent() ? week(row, MADE_IN) : Forecast.ALWAYS_KNOWN;
    return new Forecast(customer, week(row, DUE_WEEK), amount(row, EXPECTED), made);
  }

  private Order order(Values row, int customer) {
    return new Order(
        row.get(ORDER),
        customer,
        week(row, PLACED_IN),
        week(row, DUE_WEEK),
        amount(row, ORDERED),
        row.get(OVERDUE).equals(YES),
        confirmed.getOrDefault(row.get(ORDER), List.of()).stream()
            .map(ProductRows::delivery)
            .toList());
  }

  private static Delivery delivery(Values row) {
    return new Delivery(
        week(row, DELIVERY_WEEK),
        amount(row, PROMISED),
        week(row, row.find(SUPPLY_WEEK).isPresent() ? SUPPLY_WEEK : DELIVERY_WEEK));
  }

  public static Week week(Values row, Field<CalendarWeek> column) {
    return new Week(row.get(column).index());
  }

  private static long amount(Values row, Field<Double> column) {
    return Amounts.of(row.get(column));
  }
}
