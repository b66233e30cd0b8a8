package planbook.templates.promising;

import java.util.Optional;
import planbook.io.report.Value;
import planbook.io.schema.Field;
import planbook.io.tables.Table;

/** A name, and the form in which its sheet stores it, which the user's lookups need. */
record Key(String name, Value stored) {
  static Optional<Key> in(Table table, int row, Field<String> column) {
    // A scenario may have replaced what the cell holds.
    return table
        .row(row)
        .find(column)
        .map(
            name ->
                new Key(
                    name,
                    name.equals(table.shown(row, column))
                        ? table.key(row, column)
                        : Value.of(name)));
  }

  boolean isNumber() {
    return !(stored instanceof Value.Text);
  }
}
