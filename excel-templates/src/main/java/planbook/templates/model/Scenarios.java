package planbook.templates.model;

import planbook.io.cells.Cell;
import planbook.io.schema.Field;
import planbook.io.schema.Schema;
import planbook.io.schema.SheetSpec;
import planbook.io.schema.Types;

/** The sheet on which every model's input can be varied, and its rows for samples. */
public final class Scenarios {
  /** Parts the names in a Row that picks by several columns. */
  public static final String AND = " / ";

  /** Starts a Row that adds a row, whatever its names are. */
  public static final String NEW = "new:";

  public static final Field<String> SCENARIO =
      Field.of("Scenario", Types.text(), "Its name. Rows with the same name apply together.");
  public static final Field<String> TARGET =
      Field.of("Sheet", Types.text(), "The input sheet to change, or Settings.");
  public static final Field<Cell> ROW =
      Field.of(
              "Row",
              Types.anything(),
              "A name that the rows to change hold, several as in North / 2027-W03, or the setting."
                  + " If no row has them, one is added; for a new name, start with new: as in new:"
                  + " East. Blank is all rows.")
          .optional();
  public static final Field<String> COLUMN =
      Field.of("Column", Types.text(), "The header of the column to change. Blank for a setting.")
          .optional();
  public static final Field<Cell> VALUE =
      Field.of(
              "Value",
              Types.anything(),
              "What the cells hold instead. Without Value and Factor, they are left blank.")
          .optional();
  public static final Field<Double> FACTOR =
      Field.of("Factor", Types.number(), "In place of Value: multiplies the cells; 1.1 adds 10%.")
          .optional();
  public static final SheetSpec SHEET =
      SheetSpec.of(
              "Scenarios",
              "Changes to try out when you compare the scenarios. The input sheets stay as they"
                  + " are.",
              SCENARIO,
              TARGET,
              ROW,
              COLUMN,
              VALUE,
              FACTOR)
          .optional()
          .atMost(10_000);

  public static final Feature FEATURE =
      Feature.of(
          "scenarios",
          "scenarios",
          "List changes to try out, such as a higher cost or less demand, and choose \"Compare the"
              + " scenarios\".",
          SHEET);

  private final TemplateData data;
  private final String name;

  private Scenarios(TemplateData data, String name) {
    this.data = data;
    this.name = name;
  }

  /** The setting that names the task to compare by; the first is the default. */
  public static Field<String> taskSetting(String... tasks) {
    return Field.of(
            "Compare task",
            Types.choice(tasks),
            "What is worked out for each scenario when you compare the scenarios.")
        .byDefault(tasks[0]);
  }

  /** Has a sample compare its scenarios by another task than the model's first. */
  public static void compareBy(TemplateData data, String task) {
    data.set(taskSetting(task), task);
  }

  /** Starts a scenario in a sample. */
  public static Scenarios add(TemplateData data, String name) {
    return new Scenarios(data, name);
  }

  public <T> Scenarios setting(Field<T> setting, T value) {
    row(Schema.SETTINGS, setting.name(), "").set(VALUE, TemplateData.cell(setting, value));
    return this;
  }

  /** An empty row stands for all rows. */
  public <T> Scenarios set(SheetSpec sheet, String row, Field<T> column, T value) {
    row(sheet, row, column.name()).set(VALUE, TemplateData.cell(column, value));
    return this;
  }

  /** An empty row stands for all rows. */
  public Scenarios scale(SheetSpec sheet, String row, Field<Double> column, double factor) {
    row(sheet, row, column.name()).set(FACTOR, factor);
    return this;
  }

  private TemplateData.Row row(SheetSpec sheet, String row, String column) {
    return data.add(SHEET)
        .set(SCENARIO, name)
        .set(TARGET, sheet.name())
        .set(ROW, row)
        .set(COLUMN, column);
  }
}
