package planbook.templates.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import planbook.io.schema.Schema;

/** Lays the tables of a sample out differently, without changing what they mean. */
final class LayoutRewrites {
  private LayoutRewrites() {}

  /** Groups the weeks of each series in order, either in rows or across the top. */
  static void arrangeWeeks(SampleCells book, boolean across) {
    for (SampleCells.Table table : book.tables) {
      if (table.spec.weeksAcross().isEmpty() || table.body().isEmpty()) {
        continue;
      }
      int week = table.spec.columns().indexOf(table.spec.weeksAcross().get().week());
      int quantity = table.spec.columns().indexOf(table.spec.weeksAcross().get().quantity());
      UnaryOperator<List<Object>> others =
          row -> {
            List<Object> cells = new ArrayList<>(row);
            cells.remove(Math.max(week, quantity));
            cells.remove(Math.min(week, quantity));
            return cells;
          };
      Map<List<Object>, Map<Object, List<Object>>> lines = new LinkedHashMap<>();
      Comparator<Object> inTime = Comparator.comparing(cell -> String.format("%20s", cell));
      for (List<Object> row : table.body()) {
        lines
            .computeIfAbsent(others.apply(row), key -> new TreeMap<>(inTime))
            .put(row.get(week), row);
      }
      List<Object> weeks =
          table.body().stream().map(row -> row.get(week)).distinct().sorted(inTime).toList();
      table.body().clear();
      if (!across) {
        lines.values().forEach(line -> table.rows.addAll(line.values()));
        continue;
      }
      table.rows.set(0, others.apply(table.rows.get(0)));
      table.rows.get(0).addAll(weeks);
      lines.forEach(
          (start, line) -> {
            List<Object> row = new ArrayList<>(start);
            weeks.forEach(at -> row.add(line.containsKey(at) ? line.get(at).get(quantity) : null));
            table.rows.add(row);
          });
    }
  }

  static void addTotalRows(SampleCells book) {
    for (SampleCells.Table table : book.tables) {
      int quantity = table.rows.get(0).indexOf("Quantity");
      if (quantity > 0 && table.body().size() > 1) {
        List<Object> total = new ArrayList<>(Collections.nCopies(table.rows.get(0).size(), null));
        total.set(0, "Total");
        total.set(
            quantity, table.body().stream().mapToDouble(row -> (Double) row.get(quantity)).sum());
        table.rows.add(total);
      }
    }
  }

  static void reorderAndAddColumns(SampleCells book) {
    for (SampleCells.Table table : book.tables) {
      table
          .rows
          .get(0)
          .replaceAll(
              header ->
                  header instanceof String text && text.matches("(?i)[a-z ]+")
                      ? text + " (as agreed)"
                      : header);
      table.rows.forEach(Collections::reverse);
      table.rows.get(0).add(1, "Checked by");
      table.body().forEach(row -> row.add(1, "Sales"));
    }
    SampleCells.Table own = new SampleCells.Table(Schema.SETTINGS);
    own.name = "Holidays";
    own.rows.add(new ArrayList<>(List.of("Product", "Quantity")));
    book.tables.add(0, own);
  }

  static void addTitlesAndGaps(SampleCells book) {
    book.hidesRows = true;
    book.formatsLastRow = true;
    for (SampleCells.Table table : book.tables) {
      int width = table.rows.get(0).size();
      table.top = 1;
      table.left = 2;
      table.rows.add(Math.min(3, table.rows.size()), List.of());
      table.rows.addAll(
          Collections.nCopies(3, Collections.nCopies(width, new SampleCells.Formula(""))));
      table.rows.addAll(
          0, List.of(List.of("Figures for the autumn"), List.of("Version", 3.0), List.of()));
    }
  }
}
