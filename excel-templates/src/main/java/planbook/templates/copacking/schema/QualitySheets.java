package planbook.templates.copacking.schema;

import java.util.List;
import planbook.io.schema.Field;
import planbook.io.schema.Schema;
import planbook.io.schema.SheetSpec;
import planbook.io.schema.Types;

/** What the task forecast-quality reads beyond the weekly plan's input. */
public final class QualitySheets {
  public static final Field<Double> PRIORITY_SHARE =
      Field.of(
              "Priority share",
              Types.share(1),
              "The largest products that together have this share of the volume are Priority.")
          .byDefault(0.6);
  public static final Field<Double> AGILE_MAPE =
      Field.of(
              "Agile MAPE",
              Types.share(4),
              "A smaller product whose forecasts miss by more than this is Agile.")
          .byDefault(0.5);
  public static final Field<Double> AGILE_CV =
      Field.of(
              "Agile CV",
              Types.number(),
              "So is one whose weekly orders have a higher coefficient of variation.")
          .byDefault(1.0);
  public static final SheetSpec STRATEGIC =
      SheetSpec.of(
              "Strategic products",
              "The products that must be available at any cost, for measuring the quality of the"
                  + " forecasts.",
              CopackingSheets.Keys.PRODUCT)
          .optional();

  private QualitySheets() {}

  public static Schema addedTo(Schema schema) {
    return schema.and(List.of(PRIORITY_SHARE, AGILE_MAPE, AGILE_CV), List.of(STRATEGIC));
  }
}
