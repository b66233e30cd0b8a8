package planbook.io.report;

import org.apache.poi.ss.formula.SheetNameFormatter;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;

/** A rectangle of cells. Rows count from 0 at the header, and both ends are included. */
public record Area(int firstRow, int lastRow, int firstColumn, int lastColumn) {
  public static Area cell(int row, int column) {
    return new Area(row, row, column, column);
  }

  public static String letters(int column) {
    return CellReference.convertNumToColString(column);
  }

  /** What stands before an address on another sheet, such as {@code 'Projected stock'!}. */
  public static String on(String sheet) {
    return SheetNameFormatter.format(sheet) + "!";
  }

  public boolean spansCells() {
    return lastRow > firstRow || lastColumn > firstColumn;
  }

  /** Such as {@code A2:D7}, or {@code A2}. */
  public String address() {
    return new CellRangeAddress(firstRow, lastRow, firstColumn, lastColumn).formatAsString();
  }
}
