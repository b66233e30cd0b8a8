package planbook.templates;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import planbook.io.cells.Cell;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Findings;
import planbook.io.schema.BadValue;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.schema.KeyIndex;
import planbook.io.schema.SheetSpec;
import planbook.io.schema.ValueType;
import planbook.io.tables.Values;

/** The values of an enquiry, read from what was typed. */
final class Enquiry implements Values {

  private final Map<Field<?>, Object> values = new HashMap<>();

  Enquiry(List<Field<?>> fields, Map<String, String> typed, Findings findings) {
    for (Field<?> field : fields) {
      Optional<Cell> cell =
          typed.entrySet().stream()
              .filter(given -> field.isCalled(given.getKey()))
              .reduce((first, second) -> second)
              .map(given -> Cell.Text.of(given.getValue()));
      if (cell.isPresent()) {
        read(field, cell.get(), findings);
      } else if (field.mayBeBlank()) {
        field.fallback().ifPresent(value -> values.put(field, value));
      } else {
        findings.problem(null, field.name() + " is missing; give " + field.expects());
      }
    }
  }

  private void read(Field<?> field, Cell cell, Findings findings) {
    try {
      values.put(field, field.type().parser(new Alone(cell.shown())).parse(cell));
    } catch (BadValue bad) {
      findings.problem(null, field.name() + " " + bad.getMessage());
    }
  }

  /** A typed value has no column or workbook around it. */
  private record Alone(String text) implements ValueType.Context {
    @Override
    public Stream<String> columnTexts() {
      return Stream.of(text);
    }

    @Override
    public boolean uses1904Dates() {
      return false;
    }

    @Override
    public Optional<CalendarWeek> currentWeek() {
      return Optional.empty();
    }

    @Override
    public Optional<KeyIndex> keys(SheetSpec sheet) {
      return Optional.empty();
    }
  }

  @Override
  @SuppressWarnings("unchecked") // each value was parsed by its field's type
  public <T> Optional<T> find(Field<T> field) {
    return Optional.ofNullable((T) values.get(field));
  }

  @Override
  public CellAddress at(Field<?> field) {
    return CellAddress.wholeSheet("the enquiry");
  }
}
