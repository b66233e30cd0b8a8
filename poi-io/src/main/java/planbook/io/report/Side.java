package planbook.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import planbook.io.cells.CellAddress;

/**
 * What stands to the right of a table.
 *
 * @param widths of its columns, in characters, from the empty one that keeps it out of the filter
 * @param frames one for each of the sheet's charts
 */
public record Side(List<Double> widths, List<Box> boxes, List<Frame> frames) {
  /** The width of every chart, and of the column of remarks, in characters. */
  public static final int WIDTH = 88;

  /** The height of the lowest chart. */
  public static final int LEAST_CHART_ROWS = 10;

  /**
   * Cells that are merged to hold one value.
   *
   * @param formula without its equals sign, for a text that is empty at first; or nothing
   */
  public record Box(
      Area area, Value value, Style style, String formula, Optional<CellAddress> target) {
    static Box of(Area area, Value value, Style style) {
      return new Box(area, value, style, "", Optional.empty());
    }

    static Box of(Area area, String text, Style style) {
      return of(area, Value.of(text), style);
    }

    Box leadingTo(CellAddress cell) {
      return new Box(area, value, style, formula, Optional.of(cell));
    }
  }

  /** A chart's top left cell and its height. */
  public record Frame(int row, int column, int rowCount) {}

  private static final int CHART_ROWS = 17;

  /** One column with the title, the legend, the other remarks, and the charts. */
  static Side plain(Sheet sheet, int column) {
    List<Box> boxes = new ArrayList<>();
    int row = 0;
    for (String text : sheet.remarks()) {
      int lines = row == 0 ? 1 : TextLines.count(text, WIDTH);
      boxes.add(
          Box.of(
              new Area(row, row + lines - 1, column, column),
              text,
              row == 0 ? Style.TITLE : Style.PARAGRAPH));
      if (row == 0) {
        for (Presentation.LegendEntry entry : sheet.presentation().legend()) {
          boxes.add(
              Box.of(
                  Area.cell(++row, column),
                  entry.meaning(),
                  Style.TEXT.with(entry.shade().style())));
        }
      }
      row += lines;
    }
    List<Frame> frames = new ArrayList<>();
    for (Chart chart : sheet.charts()) {
      frames.add(new Frame(row + 1, column, rowsFor(chart)));
      row += 1 + rowsFor(chart);
    }
    return new Side(row == 0 ? List.of() : List.of(3.0, (double) WIDTH), boxes, frames);
  }

  /** Each lying bar needs room for its label, or some are left out. */
  private static int rowsFor(Chart chart) {
    return chart.across().isPresent() ? 26 : Math.max(CHART_ROWS, 5 + chart.bars() * 5 / 4);
  }

  /** The rows that it takes, with the header's. */
  public int rowCount() {
    return IntStream.concat(
            boxes.stream().mapToInt(box -> box.area.lastRow() + 1),
            frames.stream().mapToInt(frame -> frame.row + frame.rowCount))
        .max()
        .orElse(0);
  }
}
