package planbook.templates.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.Sheet.EntryRule;
import planbook.io.report.Sheet.Heading;
import planbook.io.report.Tab;
import planbook.io.report.Value;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.EntryCheck;
import planbook.io.schema.Field;
import planbook.io.schema.SheetSpec;

/** The values that go into a template. */
public final class TemplateData {
  /** By name, since a setting that the catalog adds is declared anew for each model. */
  private final Map<String, Value> settings = new HashMap<>();

  private final Map<String, List<Row>> rows = new HashMap<>();

  /** One row of an input sheet; what is not set stays blank. */
  public static final class Row {
    private final Map<Field<?>, Value> values = new HashMap<>();
    private final Map<String, Value> byKey = new HashMap<>();

    public Row set(Field<?> column, String text) {
      values.put(column, Value.of(text));
      return this;
    }

    public Row set(Field<Double> column, double number) {
      values.put(column, cell(column, number));
      return this;
    }

    public Row set(Field<CalendarWeek> column, CalendarWeek week) {
      values.put(column, Value.of(week));
      return this;
    }

    public Row set(Field<?> column, Value value) {
      values.put(column, value);
      return this;
    }

    /** For the column of one key, with {@link SheetSpec#withColumnPerKeyOf}. */
    public Row set(String key, double number) {
      byKey.put(key, Value.of(number, Format.GENERAL));
      return this;
    }

    Map<Field<?>, Value> values() {
      return values;
    }

    public Value get(Field<?> column) {
      return values.getOrDefault(column, byKey.getOrDefault(column.name(), Value.BLANK));
    }
  }

  public <T> TemplateData set(Field<T> setting, T value) {
    settings.put(setting.name(), cell(setting, value));
    return this;
  }

  public Row add(SheetSpec sheet) {
    Row row = new Row();
    rows.computeIfAbsent(sheet.name(), name -> new ArrayList<>()).add(row);
    return row;
  }

  /** The value that was set, or else the default. */
  public Value setting(Field<?> setting) {
    return settings.getOrDefault(
        setting.name(), setting.fallback().map(value -> cell(setting, value)).orElse(Value.BLANK));
  }

  public List<Row> rows(SheetSpec sheet) {
    return rows.getOrDefault(sheet.name(), List.of());
  }

  /** An input sheet with its rows, hints and checks. */
  public Sheet sheet(SheetSpec declared) {
    SheetSpec spec = declared.withColumns(keyColumns(declared));
    List<Heading> headings = new ArrayList<>();
    List<EntryRule> rules = new ArrayList<>();
    for (Field<?> field : spec.columns()) {
      int column = headings.size();
      headings.add(new Heading(field.name(), format(field), field.mayBeAbsent()));
      String hint =
          field.help()
              + " Enter "
              + field.expects()
              + "."
              + field.shownFallback().map(value -> " Blank is " + value + ".").orElse("");
      rules.add(new EntryRule(column, 0, 0, field.name(), hint, new EntryCheck.Anything()));
      EntryCheck check = field.type().entryCheck();
      if (!(check instanceof EntryCheck.Anything || check instanceof EntryCheck.AnyText)) {
        rules.add(new EntryRule(column, 1, Sheet.MAX_ROWS, field.name(), "", check));
      }
    }
    List<List<Value>> rows =
        rows(spec).stream().map(row -> spec.columns().stream().map(row::get).toList()).toList();
    Sheet sheet =
        new Sheet(spec.name(), Sheet.Role.INPUT, headings, rows, List.of(), List.of(), rules);
    return spec.isKept() ? sheet.with(sheet.presentation().on(Tab.KEPT)) : sheet;
  }

  private List<Field<Double>> keyColumns(SheetSpec spec) {
    return spec.columnPerKeyOf().stream()
        .flatMap(other -> rows(other).stream().map(row -> row.get(other.columns().get(0))))
        .map(key -> spec.columnFor(((Value.Text) key).text()))
        .toList();
  }

  /** How the cells of a column or setting are shown. */
  public static Format format(Field<?> field) {
    EntryCheck check = field.type().entryCheck();
    if (check instanceof EntryCheck.AnyText || check instanceof EntryCheck.KeyOf) {
      return Format.TEXT;
    }
    return check instanceof EntryCheck.Between range && range.share()
        ? Format.PERCENT
        : Format.GENERAL;
  }

  static Value cell(Field<?> field, Object value) {
    if (value instanceof Double number) {
      return Value.of(number, format(field));
    }
    return value instanceof CalendarWeek week ? Value.of(week) : Value.of(value.toString());
  }
}
