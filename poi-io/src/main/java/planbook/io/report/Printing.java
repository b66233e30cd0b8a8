package planbook.io.report;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How a sheet prints, on A4 in landscape.
 *
 * @param pagesDown 0 for as many as it needs
 * @param titleColumns the first columns, which are on every page, as the header is
 * @param columns how many are printed; 0 for all, with what stands beside the table
 * @param header with the spreadsheet's codes, as is the footer's left part
 */
public record Printing(
    int pagesAcross, int pagesDown, int titleColumns, int columns, String header, String footer) {
  public static final String PAGE_NUMBER = "&9&A, page &P of &N";

  /** The characters across a page at which the print is still about 7 points high. */
  private static final int PAGE_WIDTH = 235;

  private static final int ROWS_ON_ONE_PAGE = 100;

  /** Excel takes 255 characters, of which the codes and the page number need some. */
  private static final int LONGEST_TEXT = 200;

  static Printing of(Sheet sheet, SheetLayout layout) {
    Presentation look = sheet.presentation();
    if (!look.printsTableOnly()) {
      // On one page, no page break cuts a chart.
      boolean onePage =
          !sheet.charts().isEmpty()
              && Math.max(sheet.rows().size(), layout.side().rowCount()) <= ROWS_ON_ONE_PAGE;
      return new Printing(1, onePage ? 1 : 0, look.frozenColumns(), 0, "", "");
    }
    int columns = sheet.headings().size();
    int repeated = IntStream.range(0, look.frozenColumns()).map(layout::width).sum();
    int others = IntStream.range(look.frozenColumns(), columns).map(layout::width).sum();
    int across =
        look.frozenColumns() == 0
            ? 1
            : 1 + Math.max(0, others - 1) / Math.max(PAGE_WIDTH / 2, PAGE_WIDTH - repeated);
    String legend =
        look.legend().stream()
            .map(Presentation.LegendEntry::meaning)
            .collect(Collectors.joining("  "));
    return new Printing(
        across,
        0,
        look.frozenColumns(),
        columns,
        coded("&14&B", sheet.remarks().stream().findFirst().orElse(sheet.name())),
        legend.isEmpty() ? "" : coded("&9 ", legend));
  }

  /** An ampersand starts a code, unless it is doubled. */
  private static String coded(String codes, String text) {
    StringBuilder out = new StringBuilder(codes);
    text.codePoints()
        .takeWhile(letter -> out.length() < LONGEST_TEXT)
        .forEach(letter -> out.append(letter == '&' ? "&&" : Character.toString(letter)));
    return out.toString();
  }
}
