package planbook.templates.copacking.schema;

import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.schema.SheetSpec;
import planbook.io.schema.Types;

/**
 * The sheets on which the weekly cycle keeps its history. They may name products and sites that no
 * longer exist.
 */
public final class KeptSheets {
  public static final Field<CalendarWeek> KNOWN_IN =
      Field.of("Known in", Types.week(), "The week that was being planned.");
  public static final Field<CalendarWeek> DUE =
      Field.of("Week", Types.week(), "The week of the demand.");
  public static final Field<CalendarWeek> CLOSED =
      Field.of("Week", Types.week(), "The week that was closed.");
  public static final Field<String> PRODUCT = Field.of("Product", Types.text(), "The product.");
  public static final Field<String> SITE = Field.of("Site", Types.text(), "The site.");
  public static final Field<Double> FORECAST =
      Field.of("Forecast", Types.number(), "The forecast as it stood.").in("units").blankable();
  public static final Field<Double> ORDERS =
      Field.of("Orders", Types.number(), "All orders that were known.").in("units").blankMeans(0.0);
  public static final Field<Double> OPENING_STOCK =
      Field.of(
              "Opening stock",
              Types.signed(),
              "On hand at the start of the week, or the backlog with a minus sign.")
          .in("units")
          .blankMeans(0.0);
  public static final Field<String> CURRENT_SITE =
      Field.of("Current site", Types.text(), "Where it had last been made.").blankMeans("");
  public static final Field<Double> FINAL_ORDERS =
      Field.of("Final orders", Types.number(), "The orders that closed the week.")
          .in("units")
          .blankMeans(0.0);
  public static final Field<Double> LAST_WEEK_SHIFTS =
      Field.of("Last week shifts", Types.number(), "The load of the week before.")
          .in("shifts")
          .blankMeans(0.0);

  public static final Field<Double> PAST_ORDER =
      Field.of("Order", Types.number(), "One row of Orders.").in("units").blankable();
  public static final Field<CalendarWeek> DATE =
      Field.of("Known from", Types.week(), "The row's Made in or Placed in.").blankable();

  public static final Field<String> MATERIAL = Field.of("Material", Types.text(), "The material.");
  public static final Field<Double> MATERIAL_STOCK =
      Field.of("Opening stock", Types.number(), "On hand at the start of the week.")
          .blankMeans(0.0);
  public static final Field<Double> RECEIVED =
      Field.of("Receipts", Types.number(), "What arrived in the week.").blankMeans(0.0);

  public static final SheetSpec DEMAND =
      SheetSpec.of(
              "Kept demand",
              "Planbook adds this sheet when a week is released, and keeps on it the forecast and"
                  + " orders that each week was planned with.",
              KNOWN_IN,
              PRODUCT,
              DUE,
              FORECAST,
              ORDERS)
          .keptByTasks();
  public static final SheetSpec STOCK =
      SheetSpec.of(
              "Kept stock",
              "Closing a week adds this sheet, and keeps on it each week's opening stock and"
                  + " final orders.",
              CLOSED,
              PRODUCT,
              OPENING_STOCK,
              CURRENT_SITE,
              FINAL_ORDERS)
          .keptByTasks();
  public static final SheetSpec LOADS =
      SheetSpec.of(
              "Kept loads",
              "Closing a week adds this sheet, and keeps on it the load that each week's ramp"
                  + " limits started from.",
              CLOSED,
              SITE,
              LAST_WEEK_SHIFTS)
          .keptByTasks();

  public static final SheetSpec MATERIALS =
      SheetSpec.of(
              "Kept materials",
              "Closing a week adds this sheet if there are materials, and keeps on it each week's"
                  + " opening stock and receipts.",
              CLOSED,
              MATERIAL,
              MATERIAL_STOCK,
              RECEIVED)
          .keptByTasks();

  public static final SheetSpec EARLIER =
      SheetSpec.of(
              "Kept past",
              "The first release adds this sheet if Forecast or Orders has past weeks, and copies"
                  + " their rows to it.",
              PRODUCT,
              DUE,
              FORECAST,
              PAST_ORDER,
              DATE)
          .keptByTasks();

  private KeptSheets() {}
}
