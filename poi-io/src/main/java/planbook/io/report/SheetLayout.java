package planbook.io.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.io.cells.CellAddress;

/** Where things go on a sheet, and how they look. The file and the Excel pane both follow it. */
public final class SheetLayout {
  private static final int WIDEST = 96;
  private static final int WRAPPED_WIDTH = 100;
  private static final int FILTER_BUTTON = 3;
  private static final int ROWS_MEASURED = 5000;

  /** Excel takes 65,530 on a sheet, and the pane must set them one by one. */
  private static final int MOST_LINKS = 5000;

  /** Edit marks reach this far below the table, for rows that the user adds. */
  private static final int ROWS_ADDED = 1000;

  /** A cell, and where it leads, such as {@code Plan!A1}. */
  public record Hyperlink(String cell, String location) {}

  /** A conditional format. Its formula is that of the area's first row. */
  public record Condition(String area, String formula, Style style) {}

  private final Sheet sheet;
  private final SheetNames names;
  private final Side side;
  private final int[] widths;

  public SheetLayout(Sheet sheet, SheetNames names) {
    this.sheet = sheet;
    this.names = names;
    side =
        sheet
            .presentation()
            .dashboard()
            .map(dashboard -> DashboardLayout.of(sheet, dashboard, sideColumn(), names))
            .orElseGet(() -> Side.plain(sheet, sideColumn()));
    widths = IntStream.range(0, sheet.headings().size()).map(this::measure).toArray();
  }

  public Side side() {
    return side;
  }

  /** An empty column keeps the side apart from the table's filter. */
  public int sideColumn() {
    return sheet.headings().size() + 1;
  }

  public Printing printing() {
    return Printing.of(sheet, this);
  }

  /** In points. A filtered header has a second line, where the buttons do not hide its titles. */
  public int headerHeight() {
    return isFiltered() ? 32 : 20;
  }

  public boolean isFiltered() {
    return sheet.role() == Sheet.Role.RESULT;
  }

  /** Bands hide them in every other block, so a banded table has none. */
  public boolean showsGridlines() {
    return sheet.role() != Sheet.Role.GUIDE
        && sheet.presentation().dashboard().isEmpty()
        && sheet.presentation().shadings().stream()
            .noneMatch(shading -> shading.shade() == Shade.BAND);
  }

  public boolean isNumeric(int column) {
    return sheet.headings().get(column).week().isPresent()
        || sheet.rows().stream()
            .map(row -> row.get(column))
            .filter(value -> !value.equals(Value.BLANK))
            .findFirst()
            .filter(Value.Numeric.class::isInstance)
            .isPresent();
  }

  public Style headerStyle(int column) {
    return Style.header(sheet.headings().get(column).muted(), isNumeric(column));
  }

  /** In characters. */
  public int width(int column) {
    return widths[column];
  }

  private int measure(int column) {
    Sheet.Heading heading = sheet.headings().get(column);
    boolean chosen = heading.width() > 0;
    int step = 1 + sheet.rows().size() / ROWS_MEASURED;
    int width = chosen ? 0 : Math.max(8, heading.title().length() + FILTER_BUTTON);
    for (int row = 0; row < sheet.rows().size(); row++) {
      Value value = sheet.rows().get(row).get(column);
      // A number that does not fit shows as ####, so every one is measured.
      if (value instanceof Value.Numeric || (!chosen && row % step == 0)) {
        width = Math.max(width, length(value));
      }
    }
    return chosen
        ? Math.max(heading.width(), width + 1)
        : Math.min(width + 3, heading.format() == Format.WRAPPED ? WRAPPED_WIDTH : WIDEST);
  }

  /** The lines that a row's wrapped texts need. */
  public int lines(List<Value> row) {
    int lines = 1;
    for (int column = 0; column < row.size(); column++) {
      if (sheet.headings().get(column).format() == Format.WRAPPED
          && row.get(column) instanceof Value.Text text) {
        lines = Math.max(lines, TextLines.count(text.text(), widths[column]));
      }
    }
    return lines;
  }

  /** The table's links and shadings, in the order in which they are laid over each other. */
  public List<StyledAreas> styledAreas() {
    Map<Shade, List<Presentation.Shading>> byShade =
        sheet.presentation().shadings().stream()
            .filter(shading -> shading.row() < sheet.rows().size())
            .collect(
                Collectors.groupingBy(
                    Presentation.Shading::shade, TreeMap::new, Collectors.toList()));
    List<StyledAreas> styled = new ArrayList<>();
    byShade.forEach((shade, shadings) -> styled.add(StyledAreas.of(shade.style(), shadings)));
    styled.add(
        new StyledAreas(
            Style.LINK, links().map(link -> Area.cell(link.row() + 1, link.column())).toList()));
    return styled;
  }

  private Stream<Presentation.Link> links() {
    return sheet.presentation().links().stream()
        .filter(link -> link.row() < sheet.rows().size())
        .limit(MOST_LINKS);
  }

  /** Those in the table and those beside it. */
  public List<Hyperlink> hyperlinks() {
    List<Hyperlink> all = new ArrayList<>();
    Map<String, String> places = new HashMap<>();
    BiConsumer<Area, CellAddress> add =
        (area, target) ->
            all.add(
                new Hyperlink(
                    Area.cell(area.firstRow(), area.firstColumn()).address(),
                    Area.on(places.computeIfAbsent(target.sheet(), names::of))
                        + (target.row() < 0 ? "A1" : target.cell())));
    links().forEach(link -> add.accept(Area.cell(link.row() + 1, link.column()), link.target()));
    side.boxes().forEach(box -> box.target().ifPresent(target -> add.accept(box.area(), target)));
    return all;
  }

  /**
   * Compares as text, so that 123 equals a name that only looks like a number, and blank is not 0.
   */
  public Optional<Condition> editMark() {
    List<Presentation.EditMark> marks = sheet.presentation().editMarks();
    String formula =
        marks.stream()
            .map(
                mark ->
                    "$"
                        + Area.letters(mark.typedColumn())
                        + "2&\"\"<>$"
                        + Area.letters(mark.ownColumn())
                        + "2&\"\"")
            .collect(Collectors.joining(",", "OR(", ")"));
    Area area =
        new Area(
            1, Math.min(Sheet.MAX_ROWS, sheet.rows().size() + ROWS_ADDED), 0, widths.length - 1);
    return marks.isEmpty()
        ? Optional.empty()
        : Optional.of(new Condition(area.address(), formula, Shade.ACCENT.style()));
  }

  private static int length(Value value) {
    if (value instanceof Value.Numeric number) {
      int digits = 1 + (int) Math.log10(Math.max(1, Math.abs(number.number())));
      return digits
          + digits / 3
          + (number.format() == Format.WHOLE ? 1 : number.format() == Format.PRICE ? 6 : 4);
    }
    return value instanceof Value.Text text ? text.text().length() : 10;
  }
}
