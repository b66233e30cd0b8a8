package planbook.io.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import planbook.io.cells.Cell;
import planbook.io.cells.Key;
import planbook.io.cells.NameList;

/** The keys of one sheet, for the sheets that refer to them. */
public final class KeyIndex {
  private final String sheet;
  private final NameList names = new NameList();
  private final List<Integer> positions = new ArrayList<>();

  public KeyIndex(String sheet) {
    this.sheet = sheet;
  }

  public void add(Cell key, int position) {
    if (names.add(Key.of(key)) == positions.size()) {
      positions.add(position);
    }
  }

  int positionOf(Cell key) throws BadValue {
    Optional<Integer> found = names.find(Key.of(key));
    if (found.isEmpty()) {
      throw new BadValue(
          key.shown()
              + " is not in "
              + sheet
              + names.advice(key.shown(), "add it there or remove this row"));
    }
    return positions.get(found.get());
  }
}
