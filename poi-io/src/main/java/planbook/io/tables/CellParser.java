package planbook.io.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import planbook.io.cells.Cell;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Findings;
import planbook.io.schema.BadValue;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.schema.KeyIndex;
import planbook.io.schema.NumberType;
import planbook.io.schema.SheetSpec;
import planbook.io.schema.ValueType;

/** Parses cells for one workbook, and turns what fails into problems. */
final class CellParser {
  private final boolean uses1904Dates;
  private final Findings findings;
  private final Map<String, KeyIndex> keys = new HashMap<>();
  private Optional<CalendarWeek> currentWeek = Optional.empty();

  CellParser(boolean uses1904Dates, Findings findings) {
    this.uses1904Dates = uses1904Dates;
    this.findings = findings;
  }

  /** The first week that is offered decides how the workbook counts weeks. */
  void offerCurrentWeek(CalendarWeek week) {
    currentWeek = currentWeek.or(() -> Optional.of(week));
  }

  /** Whether a header is a week, or whatever period the field holds. */
  boolean isWeek(Field<?> week, Cell cell) {
    try {
      week.type().parser(context(List.of(), Optional.empty())).parse(cell);
      return true;
    } catch (BadValue notAlone) {
      // A date such as 04/01/2027 needs its neighbours to be read, but is one all the same.
      return cell.shown().matches("\\d{1,2}[-/.]\\d{1,2}[-/.]\\d{2,4}");
    }
  }

  <T> ValueType.Parser<T> parser(Field<T> field, List<@Nullable Cell> column) {
    return field.type().parser(context(column, currentWeek));
  }

  /** The value, its default, or null; a problem is recorded where one is due. */
  <T> @Nullable T parse(
      Field<T> field,
      ValueType.Parser<T> parser,
      @Nullable Cell cell,
      Supplier<CellAddress> address) {
    try {
      if (cell instanceof Cell.Failed) {
        throw new BadValue("is the error " + cell.shown() + "; mend the formula or type a value");
      }
      if (cell instanceof Cell.Uncalculated) {
        throw new BadValue(
            cell.shown()
                + " is a formula without a stored value; open the workbook in Excel and save it");
      }
      if (cell == null && !field.mayBeBlank()) {
        throw new BadValue("is blank; enter " + field.expects());
      }
      if (field.mayBeBlank()
          && field.fallback().isEmpty()
          && cell instanceof Cell.Text
          && cell.shown().equals("-")) {
        if (!(field.type() instanceof NumberType)) {
          return null;
        }
        findings.note(
            address.get(),
            "The dash is read as " + field.name() + " of 0. For none, leave the cell blank.");
      }
      return cell == null ? field.fallback().orElse(null) : parser.parse(cell);
    } catch (BadValue bad) {
      if (!bad.isReportedElsewhere()) {
        findings.problem(address.get(), field.name() + " " + bad.getMessage());
      }
      return null;
    }
  }

  Table parse(RawTable raw) {
    Map<Field<?>, @Nullable Object[]> columns = new HashMap<>();
    raw.spec().columns().forEach(field -> columns.put(field, column(raw, field)));
    Table table = new Table(raw, columns);
    reportDuplicates(raw, table);
    return table;
  }

  /** Lets later sheets refer to this one by its first column. */
  void registerKeys(RawTable raw) {
    Field<?> key = raw.spec().columns().get(0);
    if (raw.spec().definesKeys() && raw.has(key) && (raw.size() > 0 || raw.spec().mayBeAbsent())) {
      KeyIndex index = new KeyIndex(raw.sheet());
      for (int row = 0; row < raw.size(); row++) {
        Cell cell = raw.cell(row, key);
        if (cell != null) {
          index.add(cell, row);
        }
      }
      keys.put(raw.spec().name(), index);
    }
  }

  private <T> @Nullable Object[] column(RawTable raw, Field<T> field) {
    @Nullable Object[] values = new Object[raw.size()];
    if (!raw.has(field)) {
      Arrays.fill(values, field.fallback().orElse(null));
      return values;
    }
    List<@Nullable Cell> cells = new ArrayList<>(raw.size());
    IntStream.range(0, raw.size()).forEach(row -> cells.add(raw.cell(row, field)));
    if (field.isAddedLater()
        && field.mayBeAbsent()
        && field.type() instanceof NumberType
        && holdsOnlyWords(cells)) {
      findings.note(
          raw.address(0, field),
          "The column "
              + field.name()
              + " holds no numbers, so it is taken for one of your own and is not used.");
      Arrays.fill(values, field.fallback().orElse(null));
      return values;
    }
    cells.replaceAll(
        Units.percentages(
            raw.label(field), field, cells, note -> findings.note(raw.address(0, field), note)));
    ValueType.Parser<T> parser = parser(field, cells);
    IntStream.range(0, raw.size())
        .forEach(
            row ->
                values[row] = parse(field, parser, cells.get(row), () -> raw.address(row, field)));
    return values;
  }

  /** A workbook from before a column existed may have its own of that name, and must still open. */
  private static boolean holdsOnlyWords(List<@Nullable Cell> cells) {
    List<Cell> filled =
        cells.stream().filter(Objects::nonNull).filter(cell -> !cell.shown().equals("-")).toList();
    return !filled.isEmpty()
        && filled.stream()
            .allMatch(
                cell ->
                    cell instanceof Cell.Text
                        && cell.shown().chars().noneMatch(Character::isDigit));
  }

  /** A list's own hash is the same for thousands of combinations of small numbers. */
  private record RowKey(List<Object> values) {
    @Override
    public int hashCode() {
      int hash = 0;
      for (Object value : values) {
        hash = (hash + value.hashCode()) * 0x9E3779B1;
      }
      return hash;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof RowKey key && values.equals(key.values);
    }
  }

  private void reportDuplicates(RawTable raw, Table table) {
    List<Field<?>> key = raw.spec().uniqueBy();
    Map<RowKey, Integer> firstRow = new HashMap<>();
    for (int row = 0; row < raw.size() && !key.isEmpty(); row++) {
      List<Object> values = new ArrayList<>(key.size());
      for (Field<?> field : key) {
        Object value = table.canonical(row, field);
        if (value != null || (field.mayBeBlank() && raw.cell(row, field) == null)) {
          values.add(Objects.requireNonNullElse(value, ""));
        }
      }
      Integer first =
          values.size() == key.size() ? firstRow.putIfAbsent(new RowKey(values), row) : null;
      if (first != null) {
        StringJoiner named = new StringJoiner(", ");
        for (Field<?> field : key) {
          Optional.ofNullable(raw.cell(row, field))
              .ifPresent(cell -> named.add(field.name() + " " + cell.shown()));
        }
        findings.problem(
            raw.address(row, key.get(0)),
            named
                + " is also in row "
                + (raw.address(first, key.get(0)).row() + 1)
                + "; keep one of the two");
      }
    }
  }

  private ValueType.Context context(List<@Nullable Cell> column, Optional<CalendarWeek> week) {
    return new ValueType.Context() {
      @Override
      public Stream<String> columnTexts() {
        return column.stream()
            .filter(Cell.Text.class::isInstance)
            .map(cell -> requireNonNull(cell).shown());
      }

      @Override
      public boolean uses1904Dates() {
        return uses1904Dates;
      }

      @Override
      public Optional<CalendarWeek> currentWeek() {
        return week;
      }

      @Override
      public Optional<KeyIndex> keys(SheetSpec sheet) {
        return Optional.ofNullable(keys.get(sheet.name()));
      }
    };
  }
}
