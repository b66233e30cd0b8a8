package planbook.io.schema;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import planbook.io.cells.Names;

/**
 * A column or a setting, declared once. Reading, validation, templates, hints and the reference all
 * come from this. Fields are constants and compare by identity.
 */
public final class Field<T> {
  private final String name;
  private final ValueType<T> type;
  private final String help;
  private List<String> aliases = List.of();
  private String unit = "";
  private @Nullable T fallback;
  private boolean mayBeBlank;
  private boolean mayBeAbsent;
  private boolean addedLater;

  private Field(String name, ValueType<T> type, String help) {
    this.name = name;
    this.type = type;
    this.help = help;
  }

  /** A field that must be there and filled. */
  public static <T> Field<T> of(String name, ValueType<T> type, String help) {
    return new Field<>(name, type, help);
  }

  public Field<T> alsoCalled(String... otherNames) {
    return copy(field -> field.aliases = List.of(otherNames));
  }

  public Field<T> in(String newUnit) {
    return copy(field -> field.unit = newUnit);
  }

  /** The column must be there, but its cells may be blank. */
  public Field<T> blankable() {
    return copy(field -> field.mayBeBlank = true);
  }

  /** The column must be there, and a blank cell stands for this value. */
  public Field<T> blankMeans(T value) {
    return blankable().copy(field -> field.fallback = value);
  }

  /** The field may be left out or blank. */
  public Field<T> optional() {
    return blankable().copy(field -> field.mayBeAbsent = true);
  }

  /** The field may be left out or blank, and then has this value. */
  public Field<T> byDefault(T value) {
    return optional().blankMeans(value);
  }

  /**
   * Marks a column that released workbooks do not have. While it is blank, it leaves their input
   * codes as they are. On a sheet's first column, it marks the sheet.
   */
  public Field<T> addedLater() {
    return copy(field -> field.addedLater = true);
  }

  public boolean isAddedLater() {
    return addedLater;
  }

  private Field<T> copy(Consumer<Field<T>> change) {
    Field<T> field = new Field<>(name, type, help);
    field.aliases = aliases;
    field.unit = unit;
    field.fallback = fallback;
    field.mayBeBlank = mayBeBlank;
    field.mayBeAbsent = mayBeAbsent;
    field.addedLater = addedLater;
    change.accept(field);
    return field;
  }

  public String name() {
    return name;
  }

  public List<String> aliases() {
    return aliases;
  }

  public ValueType<T> type() {
    return type;
  }

  public String help() {
    return help;
  }

  public String unit() {
    return unit;
  }

  public Optional<T> fallback() {
    return Optional.ofNullable(fallback);
  }

  public Optional<String> shownFallback() {
    return fallback().map(type::show).filter(text -> !text.isEmpty());
  }

  public boolean mayBeBlank() {
    return mayBeBlank;
  }

  public boolean mayBeAbsent() {
    return mayBeAbsent;
  }

  public boolean isCalled(String label) {
    String folded = Names.foldLabel(label);
    return Stream.concat(Stream.of(name), aliases.stream())
        .map(Names::foldLabel)
        .anyMatch(folded::equals);
  }

  /** Type and unit in words, such as "a number, 0 or more (shifts a week)". */
  public String expects() {
    return type.description() + (unit.isEmpty() ? "" : " (" + unit + ")");
  }
}
