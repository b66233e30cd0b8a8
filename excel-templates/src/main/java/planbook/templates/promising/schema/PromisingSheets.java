package planbook.templates.promising.schema;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.schema.SheetSpec;
import planbook.io.schema.Types;

/** The input sheets of a promising workbook. Columns that mean the same share a declaration. */
public final class PromisingSheets {
  public static final String YES = "yes";

  public static final Field<String> PRODUCT =
      Field.of("Product", Types.text(), "The product's code or name.").alsoCalled("SKU");
  public static final Field<String> CUSTOMER =
      Field.of("Customer", Types.text(), "The customer, as on Customers.");
  public static final Field<CalendarWeek> DUE_WEEK =
      Field.of("Week", Types.week(), "The week in which the customer wants it delivered.")
          .alsoCalled("Due week");

  public static final Field<String> NAME =
      Field.of("Customer", Types.text(), "The customer's name or number.");
  public static final Field<Double> PROFIT =
      Field.of("Profit", Types.signed(), "What a unit delivered to this customer earns.")
          .in("money per unit");
  public static final Field<String> FOR_PRODUCT =
      Field.of("Product", Types.text(), "The product that this row is for. Blank is all others.")
          .alsoCalled("SKU")
          .optional();
  public static final Field<Double> ACCURACY =
      Field.of("Accuracy", Types.share(1), "Replaces the forecast accuracy that history gives.")
          .optional();
  public static final Field<Double> LEAD_TIME =
      Field.of(
              "Lead time",
              Types.number().atMost(PromisingSettings.MAX_WEEKS),
              "Replaces how far ahead history says that the customer orders.")
          .in("weeks")
          .optional();
  public static final SheetSpec CUSTOMERS =
      SheetSpec.of(
              "Customers",
              "One row for each customer, or for each customer and product.",
              NAME,
              PROFIT,
              FOR_PRODUCT,
              ACCURACY,
              LEAD_TIME)
          .unique(NAME, FOR_PRODUCT);

  public static final Field<CalendarWeek> ARRIVAL =
      Field.of("Week", Types.week(), "The week at whose start it becomes available.");
  public static final Field<Double> SUPPLIED =
      quantity("What arrives, before any promises. Rows for the same week add up.");
  public static final SheetSpec SUPPLY =
      SheetSpec.of(
              "Supply",
              "What becomes available in each week. What past orders left of past weeks is stock.",
              PRODUCT,
              ARRIVAL,
              SUPPLIED)
          .orWide(ARRIVAL, SUPPLIED);

  public static final Field<Double> EXPECTED = quantity("What the customer says it will order.");
  public static final Field<CalendarWeek> MADE_IN =
      Field.of(
              "Made in",
              Types.week(),
              "When it was given; the latest for a week counts. Blank was always known.")
          .optional();
  public static final SheetSpec FORECAST =
      SheetSpec.of(
              "Forecast",
              "The customers' forecasts. Keep past weeks: they tell who forecasts honestly.",
              PRODUCT,
              CUSTOMER,
              DUE_WEEK,
              EXPECTED,
              MADE_IN)
          .unique(PRODUCT, CUSTOMER, DUE_WEEK, MADE_IN)
          .orWide(DUE_WEEK, EXPECTED);

  public static final Field<String> ORDER =
      Field.of("Order", Types.text(), "The order's number, used once.").alsoCalled("Order number");
  public static final Field<CalendarWeek> PLACED_IN =
      Field.of(
          "Placed in", Types.week(), "When it arrived. Within a week, the upper row came first.");
  public static final Field<Double> ORDERED = quantity("What was ordered.");
  public static final Field<String> OVERDUE =
      Field.of(
              "Overdue",
              Types.choice(YES, "no"),
              "Yes if its week has passed and it still waits for a promise. Other past orders are"
                  + " history.")
          .byDefault("no");
  public static final SheetSpec ORDERS =
      SheetSpec.of(
              "Orders",
              "The orders to promise, and past ones for the scores and the backtest.",
              ORDER,
              PRODUCT,
              CUSTOMER,
              PLACED_IN,
              DUE_WEEK,
              ORDERED,
              OVERDUE)
          .unique(ORDER)
          .optional();

  public static final Field<Double> HELD =
      quantity("What to hold, in place of the customer's forecast.");
  public static final SheetSpec RESERVED =
      SheetSpec.of(
              "Reserved",
              "Allocations that you fix. They get supply before any forecast does.",
              PRODUCT,
              CUSTOMER,
              DUE_WEEK,
              HELD)
          .unique(PRODUCT, CUSTOMER, DUE_WEEK)
          .orWide(DUE_WEEK, HELD)
          .optional();

  public static final Field<Integer> CONFIRMED_ORDER =
      Field.of("Order", Types.keyOf(ORDERS), "The order that was answered.")
          .alsoCalled("Order number");
  public static final Field<CalendarWeek> DELIVERY_WEEK =
      Field.of("Week", Types.week(), "The promised week of delivery.");
  public static final Field<Double> PROMISED =
      quantity("What was promised for that week; 0 for an order that was turned down.");
  public static final Field<CalendarWeek> SUPPLY_WEEK =
      Field.of("Supply week", Types.week(), "The week whose supply it uses. Blank is Week.")
          .optional();
  public static final SheetSpec CONFIRMED =
      SheetSpec.of(
              "Confirmed",
              "Promises already given, which always stand. Confirming the promises adds to them."
                  + " Remove an order's rows to have it promised anew.",
              CONFIRMED_ORDER,
              DELIVERY_WEEK,
              PROMISED,
              SUPPLY_WEEK)
          .optional();

  private static final Map<Field<?>, Field<?>> RULE_COLUMNS = new LinkedHashMap<>();

  static {
    for (Field<?> rule : PromisingSettings.RULES) {
      String help = "Replaces the setting of this name for the product.";
      RULE_COLUMNS.put(rule, Field.of(rule.name(), rule.type(), help).in(rule.unit()).optional());
    }
  }

  public static final SheetSpec PARAMETERS =
      SheetSpec.of(
              "Parameters",
              "Rules that differ for one product. A row that gives any weight replaces all three.",
              Stream.concat(Stream.of(PRODUCT), RULE_COLUMNS.values().stream())
                  .toArray(Field<?>[]::new))
          .unique(PRODUCT)
          .optional();

  public static final List<SheetSpec> ALL =
      List.of(CUSTOMERS, SUPPLY, FORECAST, ORDERS, RESERVED, CONFIRMED, PARAMETERS);

  private PromisingSheets() {}

  private static Field<Double> quantity(String help) {
    return Field.of("Quantity", Types.number(), help).in("units").alsoCalled("Qty");
  }

  /** The column of Parameters that replaces a setting. */
  @SuppressWarnings("unchecked")
  public // each column was declared with its setting's type
  static <T> Field<T> columnFor(Field<T> setting) {
    return (Field<T>) Objects.requireNonNull(RULE_COLUMNS.get(setting));
  }
}
