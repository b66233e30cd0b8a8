package planbook.templates.model;

import java.util.ArrayList;
import java.util.List;
import planbook.io.schema.Field;
import planbook.io.schema.NumberType;
import planbook.io.schema.Schema;
import planbook.io.schema.SheetSpec;
import planbook.io.schema.Types;

/** The settings that every model's workbook has. */
public final class CommonSettings {
  /** The newest workbook format, which templates are written in. */
  public static final int FORMAT = 1;

  public static final Field<String> MODEL =
      Field.of("Model", Types.text(), "The decision that this workbook is for.")
          .in("such as copacking");
  public static final Field<Double> SEED =
      Field.of(
              "Seed",
              Types.whole(0, NumberType.LARGEST),
              "Decides the solver's random choices. The same workbook and seed give the same"
                  + " result.")
          .byDefault(1.0);
  public static final Field<Double> FORMAT_VERSION =
      Field.of(
              "Format version",
              Types.whole(1, NumberType.LARGEST),
              "The version of the workbook's layout. Leave it as it is.")
          .byDefault(1.0);

  private CommonSettings() {}

  public static Schema around(List<Field<?>> own, List<SheetSpec> sheets) {
    List<Field<?>> settings = new ArrayList<>(List.of(MODEL));
    settings.addAll(own);
    settings.addAll(List.of(SEED, FORMAT_VERSION));
    return new Schema(List.copyOf(settings), sheets);
  }
}
