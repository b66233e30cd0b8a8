package planbook.io.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import planbook.io.cells.CellAddress;
import planbook.io.report.Side.Box;
import planbook.io.report.Style.Trait;

/**
 * Lays a dashboard out on one screen. Links and tiles run across the top. Below them, the left half
 * has the list and the first two charts, and the right half the remarks and any other charts.
 */
final class DashboardLayout {
  /** The columns of each half, which together are a little wider than a chart. */
  private static final int HALF = 12;

  private static final double COLUMN_WIDTH = 7.43;
  private static final double GAP_WIDTH = 2;
  private static final int LINK_COLUMNS = 2;
  private static final int TILE_COLUMNS = 3;
  private static final int LINK_ROW = 1;
  private static final int WARNING_ROW = 2;
  private static final int TILE_ROW = 3;
  private static final int BODY_ROW = 8;
  private static final int LEFT_CHARTS = 2;

  /** The rows of a full screen, which the charts stretch to fill. */
  private static final int SCREEN_ROWS = 36;

  /** The characters that a line of a half takes, in the remarks' smaller font. */
  private static final int LINE_LENGTH = 100;

  private static final Style TILE =
      Style.of("EEF3F8", Style.NAVY, 0, Trait.CENTRED, Trait.MIDDLE, Trait.SHRUNK, Trait.SPACED);
  private static final Style BUTTON = TILE.with(Style.LINK);
  private static final Style HEADING =
      Style.of("", Style.NAVY, 12, Trait.BOLD, Trait.LEFT, Trait.MIDDLE);
  private static final Style REMARK = Style.PARAGRAPH.with(Style.of("", "", 10));
  private static final Style LINE = Style.of("", "", 0, Trait.LEFT, Trait.SHRUNK).with(Style.LINK);
  private static final Style AMOUNT = Style.of("", Style.NAVY, 0, Trait.BOLD, Trait.SHRUNK);
  private static final Style WARNING =
      Style.of("", Style.RED, 0, Trait.BOLD, Trait.LEFT, Trait.MIDDLE);

  private final int left;
  private final List<Box> boxes = new ArrayList<>();
  private final List<Side.Frame> frames = new ArrayList<>();

  private DashboardLayout(int left) {
    this.left = left;
  }

  static Side of(Sheet sheet, Dashboard dashboard, int firstColumn, SheetNames names) {
    DashboardLayout layout = new DashboardLayout(firstColumn);
    layout.boxes.add(Box.of(Area.cell(0, firstColumn), sheet.remarks().get(0), Style.TITLE));
    layout.links(dashboard.links());
    dashboard.warning().ifPresent(warning -> layout.warning(warning, names));
    layout.tiles(dashboard.tiles());
    int belowList = layout.list(dashboard);
    int belowRemarks = layout.remarks(sheet.remarks().subList(1, sheet.remarks().size()));
    List<Chart> charts = sheet.charts();
    int split = Math.min(LEFT_CHARTS, charts.size());
    layout.charts(charts.subList(0, split), belowList, 0);
    layout.charts(charts.subList(split, charts.size()), belowRemarks, HALF);
    List<Double> widths = new ArrayList<>(List.of(GAP_WIDTH));
    widths.addAll(Collections.nCopies(2 * HALF, COLUMN_WIDTH));
    return new Side(widths, layout.boxes, layout.frames);
  }

  private Area area(int row, int rowCount, int column, int columnCount) {
    return new Area(row, row + rowCount - 1, left + column, left + column + columnCount - 1);
  }

  private void links(List<String> results) {
    for (int index = 0; index < Math.min(results.size(), 2 * HALF / LINK_COLUMNS); index++) {
      String result = results.get(index);
      boxes.add(
          Box.of(area(LINK_ROW, 1, index * LINK_COLUMNS, LINK_COLUMNS), result, BUTTON)
              .leadingTo(CellAddress.wholeSheet(result)));
    }
  }

  /** A formula that has lost its cells is an error, which counts as a reason to warn. */
  private void warning(Dashboard.Warning warning, SheetNames names) {
    String condition = warning.condition().apply(Area.on(names.of(warning.result())));
    String formula =
        "IF(IFERROR(" + condition + ",TRUE),\"" + warning.text().replace("\"", "\"\"") + "\",\"\")";
    boxes.add(
        new Box(
            area(WARNING_ROW, 1, 0, 2 * HALF), Value.BLANK, WARNING, formula, Optional.empty()));
  }

  private void tiles(List<Dashboard.Tile> tiles) {
    for (int index = 0; index < Math.min(tiles.size(), 2 * HALF / TILE_COLUMNS); index++) {
      Dashboard.Tile tile = tiles.get(index);
      Style style = tile.shade().map(shade -> TILE.with(shade.style())).orElse(TILE);
      int column = index * TILE_COLUMNS;
      boxes.add(Box.of(area(TILE_ROW, 1, column, TILE_COLUMNS), tile.label(), style));
      boxes.add(
          Box.of(
              area(TILE_ROW + 1, 2, column, TILE_COLUMNS),
              tile.value(),
              style.with(Style.of("", "", 22, Trait.BOLD))));
      boxes.add(
          Box.of(
              area(TILE_ROW + 3, 1, column, TILE_COLUMNS),
              tile.note(),
              style.with(Style.of("", "", 9))));
    }
  }

  /** Returns the first row that is free for a chart. */
  private int list(Dashboard dashboard) {
    int row = BODY_ROW;
    boxes.add(Box.of(area(row++, 1, 0, HALF), dashboard.listTitle(), HEADING));
    for (Dashboard.Line line : dashboard.lines()) {
      boxes.add(Box.of(area(row, 1, 0, LINK_COLUMNS), line.amount(), AMOUNT));
      boxes.add(
          Box.of(
                  area(row++, 1, LINK_COLUMNS, HALF - LINK_COLUMNS),
                  TextLines.cut(line.text(), Side.WIDTH),
                  LINE)
              .leadingTo(line.target()));
    }
    return row + 1;
  }

  /** Returns the first row that is free for a chart. */
  private int remarks(List<String> paragraphs) {
    int row = BODY_ROW;
    boxes.add(Box.of(area(row++, 1, HALF, HALF), "Summary", HEADING));
    for (String text : paragraphs) {
      int lines = TextLines.count(text, LINE_LENGTH);
      boxes.add(Box.of(area(row, lines, HALF, HALF), text, REMARK));
      row += lines;
    }
    return row + 1;
  }

  /** Shares out the rest of the screen. */
  private void charts(List<Chart> charts, int firstRow, int column) {
    int row = firstRow;
    for (int index = 0; index < charts.size(); index++) {
      int rows = Math.max(Side.LEAST_CHART_ROWS, (SCREEN_ROWS - row) / (charts.size() - index));
      // Each lying bar needs room for its label, or some are left out.
      rows = Math.max(rows, 3 + charts.get(index).bars() * 4 / 5);
      frames.add(new Side.Frame(row, left + column, rows));
      row += rows;
    }
  }
}
