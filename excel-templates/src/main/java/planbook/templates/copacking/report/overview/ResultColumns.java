package planbook.templates.copacking.report.overview;

import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.schema.SheetSpec;
import planbook.io.schema.Types;
import planbook.templates.copacking.schema.CopackingSheets.Keys;
import planbook.templates.copacking.schema.ReadBackSheets;

/**
 * What the overview reads of the result sheets. Any cell may be blank, since the planner edits
 * them.
 */
final class ResultColumns {
  static final Field<CalendarWeek> WEEK = Keys.week("The week.").blankable();
  static final Field<String> PRODUCT = text("Product");
  static final Field<String> SITE = text("Site");
  static final Field<Double> QUANTITY =
      Field.of("Quantity", Types.number(), "The units.").blankable();
  static final Field<String> WHY = text("Why");
  static final Field<String> EXPLANATION = text("Explanation");
  static final Field<Double> SOLVER_QUANTITY = number("Solver quantity");
  static final Field<String> SOLVER_SITE = text("Solver site");

  static final Field<Double> ARRIVALS = number("Arrivals");
  static final Field<Double> DEMAND = number("Demand");
  static final Field<Double> LOST = number("Lost");
  static final Field<Double> CLOSING_STOCK = number("Closing stock");

  static final Field<Double> AMOUNT = number("Amount");
  static final Field<String> KIND =
      Field.of("Kind", Types.text(), "What is the matter.").blankMeans("");
  static final Field<String> CAUSE = text("Cause");
  static final Field<String> ADVICE = text("What to do");

  static final SheetSpec PLAN =
      SheetSpec.of(
              ReadBackSheets.PLAN.name(),
              "The releases.",
              WEEK,
              PRODUCT,
              SITE,
              QUANTITY,
              WHY,
              EXPLANATION,
              SOLVER_QUANTITY,
              SOLVER_SITE)
          .optional();
  static final SheetSpec CAPACITY =
      SheetSpec.of(ReadBackSheets.CAPACITY.name(), "The loads.", WEEK, SITE).optional();
  static final SheetSpec STOCK =
      SheetSpec.of(
              "Projected stock", "The stock.", PRODUCT, WEEK, ARRIVALS, DEMAND, LOST, CLOSING_STOCK)
          .optional();
  static final SheetSpec EXCEPTIONS =
      SheetSpec.of(
              "Exceptions",
              "What needs a decision.",
              KIND,
              AMOUNT,
              PRODUCT,
              SITE,
              WEEK,
              CAUSE,
              ADVICE)
          .optional();

  private ResultColumns() {}

  private static Field<String> text(String name) {
    return Field.of(name, Types.text(), name).byDefault("");
  }

  private static Field<Double> number(String name) {
    return Field.of(name, Types.signed(), name).optional();
  }
}
