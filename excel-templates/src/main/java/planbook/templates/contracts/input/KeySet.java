package planbook.templates.contracts.input;

import java.util.List;
import java.util.Optional;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Findings;
import planbook.io.cells.Key;
import planbook.io.cells.NameList;
import planbook.io.schema.Field;
import planbook.io.tables.Values;

/** The items or contracts that a sheet names, each on any number of rows. */
final class KeySet {
  private final String sheet;
  private final NameList names = new NameList();

  KeySet(String sheet) {
    this.sheet = sheet;
  }

  /** Returns the name as it was first spelt. */
  String add(String name, CellAddress at, Findings findings) {
    int known = names.size();
    int number = names.add(Key.typed(name));
    if (number == known && !names.twins(name).isEmpty()) {
      findings.note(
          at,
          name
              + " and "
              + names.twins(name).get(0)
              + " differ only in leading zeros, and count as two. If they are one, spell them"
              + " alike.");
    }
    return names.name(number);
  }

  List<String> names() {
    return names.all();
  }

  /** The key that a cell names; empty, with a problem, if there is none. */
  Optional<String> resolve(Values row, Field<String> field, Findings findings) {
    Optional<String> name = row.find(field);
    Optional<String> key = name.flatMap(names::find).map(names::name);
    if (name.isPresent() && key.isEmpty() && names.size() > 0) {
      findings.problem(
          row.at(field),
          field.name()
              + " "
              + name.get()
              + " is not in "
              + sheet
              + names.advice(name.get(), "add it there or remove it here"));
    }
    return key;
  }
}
