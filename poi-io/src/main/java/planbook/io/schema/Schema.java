package planbook.io.schema;

import java.util.List;
import java.util.stream.Stream;

/**
 * All input of one model.
 *
 * @param settings the first that holds a week sets how the workbook counts weeks
 * @param sheets each after the sheets that it refers to
 * @param byItem the settings that a row of Settings may give for one {@link #ITEM}; without any,
 *     such a column is ignored
 */
public record Schema(List<Field<?>> settings, List<SheetSpec> sheets, List<Field<?>> byItem) {
  public static final Field<String> SETTING =
      Field.of("Setting", Types.text(), "The name of a setting.").blankable();
  public static final Field<String> VALUE =
      Field.of("Value", Types.text(), "Its value. Blank takes the default.").blankable();
  public static final SheetSpec SETTINGS =
      SheetSpec.of("Settings", "The choices that hold for the whole workbook.", SETTING, VALUE);

  public static final Field<String> ITEM =
      Field.of("Item", Types.text(), "The item that a row of Settings is for. Blank is all others.")
          .optional();

  public Schema(List<Field<?>> settings, List<SheetSpec> sheets) {
    this(settings, sheets, List.of());
  }

  /** This schema, with these of its settings open to each item. */
  public Schema withItemSettings(List<Field<?>> some) {
    return new Schema(settings, sheets, some);
  }

  /** This schema with more settings and sheets after its own. */
  public Schema and(List<Field<?>> moreSettings, List<SheetSpec> moreSheets) {
    return new Schema(
        Stream.concat(settings.stream(), moreSettings.stream()).toList(),
        Stream.concat(sheets.stream(), moreSheets.stream()).toList(),
        byItem);
  }
}
