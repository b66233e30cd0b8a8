package planbook.io.schema;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An input sheet, declared once. When other sheets refer to it, its first column is the key.
 *
 * @param uniqueBy the columns that no two rows may share
 * @param weeksAcross the columns that a wide layout replaces by one column per week
 * @param columnPerKeyOf the sheet for each of whose keys this one has a further column of numbers
 * @param isKept whether tasks add and fill it, so that templates leave it out
 */
public record SheetSpec(
    String name,
    String help,
    List<Field<?>> columns,
    List<String> aliases,
    boolean mayBeAbsent,
    List<Field<?>> uniqueBy,
    Optional<WeeksAcross> weeksAcross,
    int maxRows,
    Optional<SheetSpec> columnPerKeyOf,
    boolean isKept) {

  /** A sheet's rows in Excel; a wide layout may unfold to no more than this either. */
  private static final int SHEET_ROWS = 1_048_576;

  /** The week is a calendar week, or any other period that its field's type reads. */
  public record WeeksAcross(Field<?> week, Field<Double> quantity) {
    public boolean holdsCalendarWeeks() {
      return week.type().equals(Types.week());
    }
  }

  public static SheetSpec of(String name, String help, Field<?>... columns) {
    return new SheetSpec(
        name,
        help,
        List.of(columns),
        List.of(),
        false,
        List.of(),
        Optional.empty(),
        SHEET_ROWS,
        Optional.empty(),
        false);
  }

  /** Its name, then its aliases. */
  public List<String> names() {
    return Stream.concat(Stream.of(name), aliases.stream()).toList();
  }

  /** Whether other sheets can refer to this one's rows. */
  public boolean definesKeys() {
    return uniqueBy.equals(List.of(columns.get(0)));
  }

  /**
   * Whether released workbooks do not have this sheet, and may have one of their own by its name.
   */
  public boolean isAddedLater() {
    return columns.get(0).isAddedLater();
  }

  public SheetSpec alsoCalled(String... names) {
    return new SheetSpec(
        name,
        help,
        columns,
        List.of(names),
        mayBeAbsent,
        uniqueBy,
        weeksAcross,
        maxRows,
        columnPerKeyOf,
        isKept);
  }

  public SheetSpec optional() {
    return new SheetSpec(
        name, help, columns, aliases, true, uniqueBy, weeksAcross, maxRows, columnPerKeyOf, isKept);
  }

  public SheetSpec keptByTasks() {
    return new SheetSpec(
        name, help, columns, aliases, true, uniqueBy, weeksAcross, maxRows, columnPerKeyOf, true);
  }

  public SheetSpec unique(Field<?>... key) {
    return new SheetSpec(
        name,
        help,
        columns,
        aliases,
        mayBeAbsent,
        List.of(key),
        weeksAcross,
        maxRows,
        columnPerKeyOf,
        isKept);
  }

  public SheetSpec orWide(Field<?> week, Field<Double> quantity) {
    return new SheetSpec(
        name,
        help,
        columns,
        aliases,
        mayBeAbsent,
        uniqueBy,
        Optional.of(new WeeksAcross(week, quantity)),
        maxRows,
        columnPerKeyOf,
        isKept);
  }

  public SheetSpec atMost(int rows) {
    return new SheetSpec(
        name,
        help,
        columns,
        aliases,
        mayBeAbsent,
        uniqueBy,
        weeksAcross,
        rows,
        columnPerKeyOf,
        isKept);
  }

  /** The other sheet must come earlier in the schema. */
  public SheetSpec withColumnPerKeyOf(SheetSpec other) {
    return new SheetSpec(
        name,
        help,
        columns,
        aliases,
        mayBeAbsent,
        uniqueBy,
        weeksAcross,
        maxRows,
        Optional.of(other),
        isKept);
  }

  /** The column for one key: this sheet's own number of that name, or else a new, optional one. */
  @SuppressWarnings("unchecked") // a number type's values are doubles
  public Field<Double> columnFor(String key) {
    return columns.stream()
        .filter(own -> own.type() instanceof NumberType && own.isCalled(key))
        .findFirst()
        .map(own -> (Field<Double>) own)
        .orElseGet(() -> Field.of(key, Types.signed(), "Its value of " + key + ".").optional());
  }

  public SheetSpec withColumns(List<Field<Double>> more) {
    List<Field<?>> all = Stream.concat(columns.stream(), more.stream()).distinct().toList();
    return new SheetSpec(
        name,
        help,
        all,
        aliases,
        mayBeAbsent,
        uniqueBy,
        weeksAcross,
        maxRows,
        columnPerKeyOf,
        isKept);
  }
}
