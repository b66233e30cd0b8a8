package planbook.templates.shaping.input.choice;

import java.util.Arrays;
import planbook.io.schema.Field;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.io.tables.Values;
import planbook.templates.shaping.schema.ChoiceSheets.Attributes;

/** Checks the columns that a sheet has for the attributes. */
public final class AttributeColumns {
  private AttributeColumns() {}

  /** Reports each missing column and blank cell, and returns whether all values are present. */
  public static boolean areComplete(Input input, Table table) {
    boolean complete = true;
    for (int attribute = 0; attribute < table.keyColumns().size(); attribute++) {
      Field<Double> column = table.keyColumns().get(attribute);
      if (column.name().isEmpty()) {
        complete = false;
      } else if (!table.has(column)) {
        complete = false;
        input
            .findings()
            .problem(
                input.table(Attributes.SHEET).row(attribute).at(Attributes.ATTRIBUTE),
                "Attribute "
                    + column.name()
                    + " has no column on "
                    + table.sheet()
                    + "; add one with that header, or remove this row");
      } else {
        complete &= isFilled(input, table, column);
      }
    }
    return complete;
  }

  private static boolean isFilled(Input input, Table table, Field<Double> column) {
    boolean filled = true;
    for (int row = 0; row < table.size(); row++) {
      if (table.row(row).find(column).isEmpty()) {
        filled = false;
        if (column.mayBeBlank() && table.shown(row, column).isEmpty()) {
          input
              .findings()
              .problem(
                  table.row(row).at(column),
                  column.name() + " is blank; enter a number, or 0 if it does not apply");
        }
      }
    }
    return filled;
  }

  public static double[] values(Table table, int index) {
    Values row = table.row(index);
    double[] values = new double[table.keyColumns().size()];
    Arrays.setAll(values, attribute -> row.get(table.keyColumns().get(attribute)));
    return values;
  }
}
