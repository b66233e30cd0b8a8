package planbook.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Where things go on a sheet: the table's widths, and the remarks and charts to its right. */
public final class SheetLayout {
  /** The width of the column beside the table, in characters. */
  public static final int SIDE_WIDTH = 88;

  public static final int CHART_ROWS = 18;

  private static final int WIDEST = 96;
  private static final int WRAPPED_WIDTH = 100;
  private static final int FILTER_BUTTON = 3;
  private static final int ROWS_MEASURED = 5000;

  /** A paragraph that is merged down over the rows that its lines need. */
  public record Remark(int firstRow, int lastRow, String text) {}

  private final Sheet sheet;
  private final List<Remark> remarks = new ArrayList<>();

  public SheetLayout(Sheet sheet) {
    this.sheet = sheet;
    int row = 0;
    for (String text : sheet.remarks()) {
      int lines = row == 0 ? 1 : lines(text, SIDE_WIDTH);
      remarks.add(new Remark(row, row + lines - 1, text));
      row += lines;
    }
  }

  private static int lines(String text, int width) {
    return 1 + text.length() / width;
  }

  public List<Remark> remarks() {
    return remarks;
  }

  /** An empty column keeps the side apart from the table's filter. */
  public int sideColumn() {
    return sheet.headings().size() + 1;
  }

  public int chartRow(int chart) {
    return (remarks.isEmpty() ? 1 : remarks.get(remarks.size() - 1).lastRow + 2)
        + IntStream.range(0, chart).map(this::chartRows).sum();
  }

  /** With the empty row below it. Each lying bar needs room for its label, or some are left out. */
  public int chartRows(int index) {
    Chart chart = sheet.charts().get(index);
    if (chart.across().isPresent()) {
      return CHART_ROWS * 3 / 2;
    }
    int bars =
        chart.series().get(0).mark() == Chart.Mark.BAR
            ? chart.categories().toRow() - chart.categories().fromRow()
            : 0;
    return Math.max(CHART_ROWS, 6 + bars * 5 / 4);
  }

  /** Whether to print it on one page, so that no page break cuts a chart. */
  public boolean fitsOnePage() {
    return !sheet.charts().isEmpty()
        && Math.max(sheet.rows().size(), chartRow(sheet.charts().size())) <= 100;
  }

  /** In points. A filtered header has a second line, where the buttons do not hide its titles. */
  public int headerHeight() {
    return isFiltered() ? 32 : 20;
  }

  public boolean isFiltered() {
    return sheet.role() == Sheet.Role.RESULT;
  }

  public boolean isNumeric(int column) {
    return sheet.rows().stream()
        .map(row -> row.get(column))
        .filter(value -> !value.equals(Value.BLANK))
        .findFirst()
        .filter(Value.Numeric.class::isInstance)
        .isPresent();
  }

  public int width(int column) {
    Sheet.Heading heading = sheet.headings().get(column);
    int step = 1 + sheet.rows().size() / ROWS_MEASURED;
    int width = Math.max(8, heading.title().length() + FILTER_BUTTON);
    for (int row = 0; row < sheet.rows().size(); row++) {
      Value value = sheet.rows().get(row).get(column);
      // A number that does not fit shows as ####, so every one is measured.
      if (value instanceof Value.Numeric || row % step == 0) {
        width = Math.max(width, length(value));
      }
    }
    return Math.min(width + 3, heading.format() == Format.WRAPPED ? WRAPPED_WIDTH : WIDEST);
  }

  /** The lines that a row's wrapped texts need. Not every program works that out on opening. */
  public int lines(List<Value> row) {
    int lines = 1;
    for (int column = 0; column < row.size(); column++) {
      if (sheet.headings().get(column).format() == Format.WRAPPED
          && row.get(column) instanceof Value.Text text) {
        lines = Math.max(lines, lines(text.text(), WRAPPED_WIDTH));
      }
    }
    return lines;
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
