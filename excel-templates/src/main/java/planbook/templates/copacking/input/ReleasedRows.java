package planbook.templates.copacking.input;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import planbook.io.tables.Input;
import planbook.io.tables.Values;
import planbook.models.copacking.input.Release;
import planbook.templates.copacking.schema.CopackingSheets.Keys;
import planbook.templates.copacking.schema.CopackingSheets.Released;

/** Finds the row of Released that a line of Plan has to agree with. */
final class ReleasedRows {
  private final Map<ProductWeek, List<Values>> rows;
  private final Labels labels;

  ReleasedRows(Input input, Labels labels) {
    this.labels = labels;
    rows =
        input
            .table(Released.SHEET)
            .rows()
            .collect(
                Collectors.groupingBy(
                    row ->
                        new ProductWeek(
                            row.get(Keys.PRODUCT), labels.weeksAhead(row.get(Released.WEEK)))));
  }

  boolean hasQuantity(ProductWeek place) {
    return rows.getOrDefault(place, List.of()).stream()
        .anyMatch(row -> row.get(Released.QUANTITY) > 0);
  }

  /** The week's order of the product, or else a 0 at the line's own site. */
  Optional<Values> rowFor(Release line) {
    return rows
        .getOrDefault(new ProductWeek(line.product(), labels.weeksAhead(line.week())), List.of())
        .stream()
        .filter(row -> row.get(Released.QUANTITY) > 0 || row.get(Keys.SITE) == line.site())
        .max(Comparator.comparingDouble(row -> row.get(Released.QUANTITY)));
  }

  /** That row, if it says something else than the line. */
  Optional<Values> rowAgainst(Release line) {
    return rowFor(line)
        .filter(
            row ->
                row.get(Keys.SITE) != line.site() || row.get(Released.QUANTITY) != line.quantity());
  }
}
