package planbook.templates.copacking.report.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.io.report.Area;
import planbook.io.report.Dashboard;
import planbook.io.report.Presentation;
import planbook.io.report.Sheet;
import planbook.io.report.Value;
import planbook.templates.copacking.schema.ReadBackSheets;

/**
 * Warns as soon as Plan is edited. The spreadsheet compares sums over Plan's lines with what they
 * were when it was written, so sorting and filtering do not count, and it takes linear time.
 */
final class PlanEditWarning {
  private static final String TEXT =
      "Plan has been edited since this solve. Solve again to bring these figures up to date.";

  /** A formula may have 8,192 characters, and a text in it 255. */
  private static final int MOST_SITES = 20;

  private static final int LONGEST_SITE = 100;

  private final Sheet plan;
  private final String on;

  private PlanEditWarning(Sheet plan, String on) {
    this.plan = plan;
    this.on = on;
  }

  static Dashboard.Warning of(Sheet plan) {
    return new Dashboard.Warning(
        plan.name(), on -> new PlanEditWarning(plan, on).condition(), TEXT);
  }

  private String condition() {
    String quantity = ReadBackSheets.QUANTITY.name();
    List<String> changes = new ArrayList<>();
    changes.add(
        "COUNTA(" + column(ReadBackSheets.PRODUCT.name()) + ")<>" + (plan.rows().size() + 1));
    if (!plan.rows().isEmpty()) {
      changes.add(
          "COUNT("
              + column(quantity)
              + ")<>"
              + values(quantity).filter(Value.Numeric.class::isInstance).count());
      changes.add(
          "SUM("
              + column(quantity)
              + ")<>"
              + values(quantity).mapToLong(PlanEditWarning::number).sum());
      changes.add(weekChanged());
      changes.addAll(siteChanged());
      plan.presentation().editMarks().forEach(mark -> changes.add(overruled(mark)));
    }
    return "OR(" + String.join(",", changes) + ")";
  }

  /** Dates count from the earliest, which gives the same sum in both date systems. */
  private String weekChanged() {
    String cells = lines(plan.columnOf(ReadBackSheets.WEEK.name()));
    List<Value> weeks = values(ReadBackSheets.WEEK.name()).toList();
    if (weeks.get(0) instanceof Value.Text) {
      List<Value> distinct = weeks.stream().distinct().toList();
      String list =
          distinct.stream().map(PlanEditWarning::quoted).collect(Collectors.joining(",", "{", "}"));
      String ranks =
          IntStream.rangeClosed(1, distinct.size())
              .mapToObj(String::valueOf)
              .collect(Collectors.joining(",", "{", "}"));
      return "SUMPRODUCT(("
          + cells
          + "="
          + list
          + ")*"
          + ranks
          + ")<>"
          + weeks.stream().mapToLong(week -> distinct.indexOf(week) + 1L).sum();
    }
    LongSummaryStatistics numbers =
        weeks.stream().mapToLong(PlanEditWarning::number).summaryStatistics();
    return "SUMPRODUCT("
        + cells
        + "-MIN("
        + cells
        + "))<>"
        + (numbers.getSum() - numbers.getCount() * numbers.getMin());
  }

  private List<String> siteChanged() {
    String cells = lines(plan.columnOf(ReadBackSheets.SITE.name()));
    Map<String, Long> counts =
        values(ReadBackSheets.SITE.name())
            .collect(
                Collectors.groupingBy(
                    PlanEditWarning::quoted, TreeMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .filter(site -> site.getKey().length() <= LONGEST_SITE)
        .limit(MOST_SITES)
        .map(site -> countOf(cells + "&\"\"=" + site.getKey()) + "<>" + site.getValue())
        .toList();
  }

  /** Catches edits that cancel out in the sums, such as units that are moved between two lines. */
  private String overruled(Presentation.EditMark mark) {
    long differing =
        plan.rows().stream()
            .filter(
                row ->
                    !quoted(row.get(mark.typedColumn())).equals(quoted(row.get(mark.ownColumn()))))
            .count();
    return countOf(lines(mark.typedColumn()) + "&\"\"<>" + lines(mark.ownColumn()) + "&\"\"")
        + "<>"
        + differing;
  }

  /** COUNTIF would take a name such as {@code A*} or {@code >5} for a pattern. */
  private static String countOf(String comparison) {
    return "SUMPRODUCT(--(" + comparison + "))";
  }

  private static long number(Value value) {
    return value instanceof Value.Numeric number
        ? (long) number.number()
        : value instanceof Value.Day day ? day.date().toEpochDay() : 0;
  }

  private static String quoted(Value value) {
    String text =
        value instanceof Value.Text own
            ? own.text()
            : value instanceof Value.Blank ? "" : String.valueOf(number(value));
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  private Stream<Value> values(String title) {
    int column = plan.columnOf(title);
    return plan.rows().stream().map(row -> row.get(column));
  }

  private String column(String title) {
    String letters = Area.letters(plan.columnOf(title));
    return on + "$" + letters + ":$" + letters;
  }

  private String lines(int column) {
    String letters = Area.letters(column);
    return on + "$" + letters + "$2:$" + letters + "$" + (plan.rows().size() + 1);
  }
}
