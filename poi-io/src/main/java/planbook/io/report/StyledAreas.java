package planbook.io.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** All cells of a table that have one style laid over their own. */
public record StyledAreas(Style style, List<Area> areas) {
  /** Joins neighbours, since Excel's JavaScript API takes time for each area. */
  static StyledAreas of(Style style, List<Presentation.Shading> shadings) {
    List<Area> areas = new ArrayList<>();
    Map<List<Integer>, Integer> lastInColumns = new HashMap<>();
    for (Area run : runs(shadings)) {
      List<Integer> columns = List.of(run.firstColumn(), run.lastColumn());
      Integer above = lastInColumns.get(columns);
      // A line is drawn above an area's first row only.
      if (above != null
          && areas.get(above).lastRow() + 1 == run.firstRow()
          && !style.is(Style.Trait.RULED)) {
        areas.set(
            above,
            new Area(
                areas.get(above).firstRow(), run.lastRow(), run.firstColumn(), run.lastColumn()));
      } else {
        lastInColumns.put(columns, areas.size());
        areas.add(run);
      }
    }
    return new StyledAreas(style, areas);
  }

  /** The stretches of neighbouring cells in each row. */
  private static List<Area> runs(List<Presentation.Shading> shadings) {
    List<Area> runs = new ArrayList<>();
    for (Presentation.Shading next :
        shadings.stream()
            .sorted(
                Comparator.comparingInt(Presentation.Shading::row)
                    .thenComparingInt(Presentation.Shading::firstColumn))
            .toList()) {
      int row = next.row() + 1;
      Area last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
      if (last != null && last.firstRow() == row && last.lastColumn() + 1 >= next.firstColumn()) {
        runs.set(
            runs.size() - 1,
            new Area(row, row, last.firstColumn(), Math.max(last.lastColumn(), next.lastColumn())));
      } else {
        runs.add(new Area(row, row, next.firstColumn(), next.lastColumn()));
      }
    }
    return runs;
  }
}
