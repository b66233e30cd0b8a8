package planbook.io.tables;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import planbook.io.cells.Cell;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Key;
import planbook.io.cells.NameList;
import planbook.io.cells.Names;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.schema.SheetSpec;

/** The typed rows of one input sheet, in the sheet's order. A sheet that is not there has none. */
public final class Table {
  private final RawTable raw;
  private final Map<Field<?>, @Nullable Object[]> columns;
  private final List<Field<Double>> keyColumns;

  /** For values that a scenario has replaced, the cells that did so. */
  private final Map<Field<?>, Map<Integer, CellAddress>> replaced;

  Table(RawTable raw, Map<Field<?>, @Nullable Object[]> columns) {
    this(raw, columns, List.of(), Map.of());
  }

  private Table(
      RawTable raw,
      Map<Field<?>, @Nullable Object[]> columns,
      List<Field<Double>> keyColumns,
      Map<Field<?>, Map<Integer, CellAddress>> replaced) {
    this.raw = raw;
    this.columns = columns;
    this.keyColumns = keyColumns;
    this.replaced = replaced;
  }

  Table withKeyColumns(List<Field<Double>> fields) {
    return new Table(raw, columns, fields, replaced);
  }

  Table with(Field<?> column, int[] rows, IntFunction<@Nullable Object> value, CellAddress source) {
    @Nullable Object[] values = requireNonNull(columns.get(column)).clone();
    Map<Integer, CellAddress> sources = new HashMap<>(replaced.getOrDefault(column, Map.of()));
    for (int row : rows) {
      values[row] = value.apply(row);
      sources.put(row, source);
    }
    Table changed = new Table(raw, new HashMap<>(columns), keyColumns, new HashMap<>(replaced));
    changed.columns.put(column, values);
    changed.replaced.put(column, sources);
    return changed;
  }

  /** With one more row, whose columns without a value have their defaults. */
  Table withRow(RawTable.Added row, Map<Field<?>, Object> values) {
    Map<Field<?>, @Nullable Object[]> longer = new HashMap<>();
    columns.forEach(
        (field, old) -> {
          @Nullable Object[] column = Arrays.copyOf(old, size() + 1);
          column[size()] =
              values.containsKey(field) ? values.get(field) : field.fallback().orElse(null);
          longer.put(field, column);
        });
    return new Table(raw.with(row), longer, keyColumns, replaced);
  }

  RawTable raw() {
    return raw;
  }

  /** As declared, and with any columns for keys. */
  public SheetSpec spec() {
    return raw.spec();
  }

  /** With {@link SheetSpec#withColumnPerKeyOf}, the column for each row of the other sheet. */
  public List<Field<Double>> keyColumns() {
    return keyColumns;
  }

  /** Whether the sheet has this column. */
  public boolean has(Field<?> column) {
    return raw.has(column);
  }

  /** The sheet's first header, for a problem with a column that is not there. */
  public CellAddress headerAt() {
    Header header = raw.header();
    return header.columns().isEmpty()
        ? whole()
        : new CellAddress(sheet(), header.line().row(), header.usedColumns()[0]);
  }

  /** Empty when the cell is blank. */
  public Optional<Key> key(int index, Field<String> field) {
    Cell cell = raw.cell(index, field);
    // A scenario may have replaced what the cell holds.
    return row(index)
        .find(field)
        .map(name -> cell != null && name.equals(cell.shown()) ? Key.of(cell) : Key.typed(name));
  }

  /** The names in a column, in the order in which they first appear. */
  public NameList names(Field<String> column) {
    NameList names = new NameList();
    IntStream.range(0, size()).forEach(row -> key(row, column).ifPresent(names::add));
    return names;
  }

  /** For a problem or note on the sheet as a whole. */
  public CellAddress whole() {
    return CellAddress.wholeSheet(sheet());
  }

  /** A cell as it was typed; empty when it is blank. */
  public String shown(int index, Field<?> field) {
    Cell cell = raw.cell(index, field);
    return cell == null ? "" : cell.shown();
  }

  /** The name that the sheet has in the workbook. */
  public String sheet() {
    return raw.sheet();
  }

  public int size() {
    return raw.size();
  }

  public Values row(int index) {
    return new Values() {
      @Override
      @SuppressWarnings("unchecked") // each column was parsed by its field's type
      public <T> Optional<T> find(Field<T> field) {
        return Optional.ofNullable((T) requireNonNull(columns.get(field), field.name())[index]);
      }

      @Override
      public CellAddress at(Field<?> field) {
        return replaced
            .getOrDefault(field, Map.of())
            .getOrDefault(index, raw.address(index, field));
      }
    };
  }

  public Stream<Values> rows() {
    return IntStream.range(0, size()).mapToObj(this::row);
  }

  /** The value in a form that is equal for two spellings of it; null when there is none. */
  public @Nullable Object canonical(int index, Field<?> field) {
    return canonical(requireNonNull(columns.get(field))[index]);
  }

  /** The same for a value that is in no table yet. */
  public static @Nullable Object canonical(@Nullable Object value) {
    if (value instanceof Cell cell) {
      return Names.fold(cell.shown());
    }
    if (value instanceof String text) {
      return Names.fold(text);
    }
    return value instanceof CalendarWeek week ? Integer.valueOf(week.index()) : value;
  }
}
