package planbook.io.report;

import java.util.List;
import java.util.Optional;
import planbook.io.cells.CellAddress;

/**
 * How a sheet looks, beyond its table. Rows count from 0 below the header, and columns from 0.
 *
 * @param frozenColumns the first columns, which stay in view and are printed on every page
 * @param editMarks pairs of columns; the spreadsheet shades a row as soon as a pair differs in it
 * @param legend stands below the sheet's title
 * @param printsTableOnly with the title above and the legend below it, on every page
 */
public record Presentation(
    Tab tab,
    boolean hidden,
    int frozenColumns,
    List<Shading> shadings,
    List<Link> links,
    List<EditMark> editMarks,
    List<LegendEntry> legend,
    boolean printsTableOnly,
    Optional<Dashboard> dashboard) {
  /** With no legend and no dashboard, and printed whole. */
  public Presentation(
      Tab tab,
      boolean hidden,
      int frozenColumns,
      List<Shading> shadings,
      List<Link> links,
      List<EditMark> editMarks) {
    this(
        tab, hidden, frozenColumns, shadings, links, editMarks, List.of(), false, Optional.empty());
  }

  /** What a shade means, in one line that also makes sense without its colour. */
  public record LegendEntry(Shade shade, String meaning) {}

  /** Cells of one row. The last column is included. */
  public record Shading(int row, int firstColumn, int lastColumn, Shade shade) {}

  /** A cell that leads to a cell of an input sheet, or of the result with that name. */
  public record Link(int row, int column, CellAddress target) {}

  /** A column that the user may type in, and the one that holds what Planbook chose for it. */
  public record EditMark(int typedColumn, int ownColumn) {}

  public static Presentation plain(Tab tab) {
    return new Presentation(tab, false, 0, List.of(), List.of(), List.of());
  }

  public Presentation on(Tab other) {
    return new Presentation(
        other,
        hidden,
        frozenColumns,
        shadings,
        links,
        editMarks,
        legend,
        printsTableOnly,
        dashboard);
  }

  public Presentation asHidden() {
    return new Presentation(
        tab, true, frozenColumns, shadings, links, editMarks, legend, printsTableOnly, dashboard);
  }

  public Presentation withLinks(List<Link> others) {
    return new Presentation(
        tab,
        hidden,
        frozenColumns,
        shadings,
        others,
        editMarks,
        legend,
        printsTableOnly,
        dashboard);
  }
}
