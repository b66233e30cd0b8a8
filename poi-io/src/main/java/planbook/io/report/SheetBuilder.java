package planbook.io.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import planbook.io.cells.CellAddress;

/** Builds a result sheet with one row for each item. */
public final class SheetBuilder<R> {
  private final String name;
  private final List<R> items;
  private final List<Sheet.Heading> headings = new ArrayList<>();
  private final List<Function<R, Value>> columns = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private final List<Chart> charts = new ArrayList<>();
  private final List<Presentation.Shading> shadings = new ArrayList<>();
  private final List<Presentation.Link> links = new ArrayList<>();
  private final List<Presentation.EditMark> editMarks = new ArrayList<>();
  private final List<Presentation.LegendEntry> legend = new ArrayList<>();
  private Optional<Dashboard> dashboard = Optional.empty();
  private boolean printsTableOnly;
  private Tab tab = Tab.DETAIL;
  private boolean hidden;
  private int frozenColumns;

  public SheetBuilder(String name, List<R> items) {
    this.name = name;
    this.items = items;
  }

  public SheetBuilder<R> value(String title, Function<R, Value> value) {
    return column(title, Format.GENERAL, value);
  }

  public SheetBuilder<R> text(String title, Function<R, String> text) {
    return column(title, Format.GENERAL, text.andThen(Value::of));
  }

  /** Text that wraps over several lines. */
  public SheetBuilder<R> paragraph(String title, Function<R, String> text) {
    return column(title, Format.WRAPPED, text.andThen(Value::of));
  }

  /** The same, in a column of this many characters. */
  public SheetBuilder<R> paragraph(String title, int width, Function<R, String> text) {
    return paragraph(title, text).width(width);
  }

  /** A column of numbers under a week, which its header holds as other cells hold weeks. */
  public SheetBuilder<R> week(String title, Value week, Function<R, Value> value) {
    headings.add(new Sheet.Heading(title, Format.GENERAL, false, 0, Optional.of(week)));
    columns.add(value);
    return this;
  }

  /** Sets the width of the column that was added last, in characters. */
  public SheetBuilder<R> width(int width) {
    Sheet.Heading last = headings.remove(headings.size() - 1);
    headings.add(new Sheet.Heading(last.title(), last.format(), last.muted(), width, last.week()));
    return this;
  }

  public SheetBuilder<R> number(String title, Format format, ToDoubleFunction<R> number) {
    return value(title, item -> Value.of(number.applyAsDouble(item), format));
  }

  /** A number that shows decimals only if some in its column has them. */
  public SheetBuilder<R> quantity(String title, ToDoubleFunction<R> number) {
    boolean whole =
        items.stream()
            .mapToDouble(number)
            .noneMatch(value -> Math.abs(value - Math.rint(value)) > 1e-6);
    return number(title, whole ? Format.WHOLE : Format.DECIMAL, number);
  }

  private SheetBuilder<R> column(String title, Format format, Function<R, Value> value) {
    headings.add(new Sheet.Heading(title, format, false));
    columns.add(value);
    return this;
  }

  /** The first remark is the title of the others. */
  public SheetBuilder<R> remarks(List<String> more) {
    remarks.addAll(more);
    return this;
  }

  public SheetBuilder<R> chart(Chart chart) {
    charts.add(chart);
    return this;
  }

  /** Shades the column that was added last. */
  public SheetBuilder<R> shaded(Function<R, Optional<Shade>> shade) {
    return shade(columns.size() - 1, shade);
  }

  /** Shades all the columns that were added so far. */
  public SheetBuilder<R> rowsShaded(Function<R, Optional<Shade>> shade) {
    return shade(0, shade);
  }

  private SheetBuilder<R> shade(int firstColumn, Function<R, Optional<Shade>> shade) {
    IntStream.range(0, items.size())
        .forEach(
            row ->
                shade
                    .apply(items.get(row))
                    .ifPresent(
                        own ->
                            shadings.add(
                                new Presentation.Shading(
                                    row, firstColumn, columns.size() - 1, own))));
    return this;
  }

  /** Makes links of the cells in the column that was added last. */
  public SheetBuilder<R> linked(Function<R, Optional<CellAddress>> target) {
    IntStream.range(0, items.size())
        .forEach(
            row ->
                target
                    .apply(items.get(row))
                    .ifPresent(
                        own -> links.add(new Presentation.Link(row, columns.size() - 1, own))));
    return this;
  }

  /** See {@link Presentation.EditMark}. Both columns must have been added. */
  public SheetBuilder<R> markEdits(String typed, String own) {
    List<String> titles = headings.stream().map(Sheet.Heading::title).toList();
    editMarks.add(new Presentation.EditMark(titles.indexOf(typed), titles.indexOf(own)));
    return this;
  }

  /** Keeps the columns that were added so far in view. */
  public SheetBuilder<R> frozen() {
    frozenColumns = columns.size();
    return this;
  }

  public SheetBuilder<R> tab(Tab role) {
    tab = role;
    return this;
  }

  /** Explains a shade, below the title. */
  public SheetBuilder<R> legend(Shade shade, String meaning) {
    legend.add(new Presentation.LegendEntry(shade, meaning));
    return this;
  }

  /**
   * Prints the table across the whole page, under the first remark as its title. The other remarks
   * and the charts are not printed. A wide table with frozen columns takes several pages across.
   */
  public SheetBuilder<R> printTableOnly() {
    printsTableOnly = true;
    return this;
  }

  public SheetBuilder<R> dashboard(Dashboard beside) {
    dashboard = Optional.of(beside);
    return this;
  }

  public SheetBuilder<R> hidden() {
    hidden = true;
    return this;
  }

  public Sheet build() {
    List<List<Value>> rows = new ArrayList<>(items.size());
    for (R item : items) {
      Value[] row = new Value[columns.size()];
      Arrays.setAll(row, column -> columns.get(column).apply(item));
      rows.add(List.of(row));
    }
    return new Sheet(
        name,
        Sheet.Role.RESULT,
        List.copyOf(headings),
        rows,
        List.copyOf(remarks),
        List.copyOf(charts),
        List.of(),
        new Presentation(
            tab,
            hidden,
            frozenColumns,
            List.copyOf(shadings),
            List.copyOf(links),
            List.copyOf(editMarks),
            List.copyOf(legend),
            printsTableOnly,
            dashboard));
  }
}
