package planbook.templates.copacking.schema;

import planbook.io.cells.Cell;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.schema.SheetSpec;
import planbook.io.schema.Types;
import planbook.templates.copacking.schema.CopackingSheets.Keys;

/** The columns of result sheets that later tasks read back. */
public final class ReadBackSheets {
  public static final Field<CalendarWeek> WEEK = Keys.week("The week of the release.");
  public static final Field<String> PRODUCT = Field.of("Product", Types.text(), "The product.");
  public static final Field<String> SITE = Field.of("Site", Types.text(), "The site.");
  public static final Field<Double> QUANTITY =
      Field.of("Quantity", Types.number(), "The units to release.");

  public static final Field<String> TYPED_SITE = SITE.blankable();
  public static final Field<Double> TYPED_QUANTITY = QUANTITY.blankable();
  public static final Field<Cell> SHIFTS = remark("Shifts");
  public static final Field<Cell> ARRIVES = remark("Arrives");
  public static final Field<Cell> WHY = remark("Why");
  public static final Field<Cell> SOLVER_SITE = remark("Solver site");
  public static final Field<Cell> SOLVER_QUANTITY = remark("Solver quantity");
  public static final Field<Cell> OVERRULE_COST = remark("Overrule cost");
  public static final String OVERRULED = "overruled";

  /** The plan as the planner has left it. It may name products and sites that no longer exist. */
  public static final SheetSpec PLAN =
      SheetSpec.of(
              "Plan",
              "The releases.",
              WEEK,
              PRODUCT,
              TYPED_SITE,
              TYPED_QUANTITY,
              SHIFTS,
              ARRIVES,
              WHY,
              SOLVER_SITE,
              SOLVER_QUANTITY,
              OVERRULE_COST)
          .optional();

  /** The plan as the last solve wrote it. */
  public static final SheetSpec LAST_PLAN =
      SheetSpec.of(
              "Last plan",
              "The releases.",
              WEEK,
              PRODUCT,
              TYPED_SITE,
              TYPED_QUANTITY,
              WHY,
              SOLVER_SITE,
              SOLVER_QUANTITY,
              OVERRULE_COST)
          .optional();

  public static final Field<Cell> KPI = remark("KPI");
  public static final SheetSpec KPIS =
      SheetSpec.of(
          "KPIs",
          "The figures.",
          KPI,
          Field.of("Value", Types.anything(), "Its value.").blankable());

  /** The KPI that the first release did not write. */
  public static final String OVERRULES = "Overrules";

  public static final Field<Double> PRICE =
      Field.of("Price", Types.signed(), "The solver's price of one limit.");
  public static final SheetSpec LAST_PRICES = SheetSpec.of("Last prices", "The prices.", PRICE);

  public static final Field<Double> LOAD = figure("Load");
  public static final SheetSpec CAPACITY = SheetSpec.of("Capacity", "The loads.", WEEK, SITE, LOAD);

  public static final Field<Double> ARRIVALS = figure("Arrivals");
  public static final Field<Double> DEMAND = figure("Demand");
  public static final Field<Double> LOST = figure("Lost");
  public static final Field<Double> CLOSING_STOCK = figure("Closing stock");
  public static final Field<Double> BACKLOG = figure("Backlog");
  public static final SheetSpec PROJECTED_STOCK =
      SheetSpec.of(
          "Projected stock",
          "The stock.",
          PRODUCT,
          WEEK,
          ARRIVALS,
          DEMAND,
          LOST,
          CLOSING_STOCK,
          BACKLOG);

  private ReadBackSheets() {}

  /** A column that says something about a line, and is never wrong, whatever is typed there. */
  private static Field<Cell> remark(String name) {
    return Field.of(name, Types.anything(), name + ".").optional();
  }

  private static Field<Double> figure(String name) {
    return Field.of(name, Types.signed(), name + ".").byDefault(0.0);
  }
}
