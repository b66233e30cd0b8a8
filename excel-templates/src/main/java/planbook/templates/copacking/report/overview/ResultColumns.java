package planbook.templates.copacking.report.overview;

import java.util.stream.Stream;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.schema.SheetSpec;
import planbook.io.schema.Types;
import planbook.templates.copacking.report.plan.ExceptionsSheet;
import planbook.templates.copacking.schema.CopackingSheets.Keys;
import planbook.templates.copacking.schema.ReadBackSheets;

/** The columns of result sheets that only the overview reads back. */
final class ResultColumns {
  static final Field<String> EXPLANATION = text("Explanation");
  static final SheetSpec PLAN =
      SheetSpec.of(
              ReadBackSheets.PLAN.name(),
              ReadBackSheets.PLAN.help(),
              Stream.<Field<?>>concat(
                      ReadBackSheets.PLAN.columns().stream(), Stream.of(EXPLANATION))
                  .toArray(Field<?>[]::new))
          .optional();

  static final Field<CalendarWeek> WEEK = Keys.week("The week.").blankable();
  static final Field<String> PRODUCT = text("Product");
  static final Field<String> SITE = text("Site");
  static final Field<Double> AMOUNT =
      Field.of("Amount", Types.signed(), "The money at stake.").blankMeans(0.0);
  static final Field<String> KIND = text("Kind");
  static final Field<String> CAUSE = text("Cause");
  static final Field<String> ADVICE = text("What to do");
  static final SheetSpec EXCEPTIONS =
      SheetSpec.of(
              ExceptionsSheet.NAME,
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
}
