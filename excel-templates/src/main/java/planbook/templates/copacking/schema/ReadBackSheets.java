package planbook.templates.copacking.schema;

import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.schema.NumberType;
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
  public static final Field<Double> WHOLE_QUANTITY =
      Field.of("Quantity", Types.whole(0, NumberType.LARGEST), "The units.").blankMeans(0.0);

  /** An earlier plan, which may name products and sites that no longer exist. */
  public static final SheetSpec PLAN =
      SheetSpec.of("Plan", "The releases.", WEEK, PRODUCT, SITE, QUANTITY).optional();

  /** The same sheet when it is released, and its names and quantities must be valid. */
  public static final SheetSpec PLAN_LINES =
      SheetSpec.of("Plan", "The releases.", WEEK, Keys.PRODUCT, Keys.SITE, WHOLE_QUANTITY);

  public static final SheetSpec CAPACITY = SheetSpec.of("Capacity", "The loads.", WEEK, Keys.SITE);

  private ReadBackSheets() {}
}
