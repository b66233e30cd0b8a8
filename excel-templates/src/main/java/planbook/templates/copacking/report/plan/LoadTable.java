package planbook.templates.copacking.report.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import planbook.io.report.Chart;
import planbook.io.report.Chart.Mark;
import planbook.io.report.Chart.Tone;
import planbook.io.report.Format;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Value;
import planbook.models.copacking.input.ShiftBand;

/** Loads against the contract, site after site, with a chart for each site. */
public record LoadTable<T>(String name, List<T> items, Function<T, Row> row) {
  private static final String WEEK = "Week";
  private static final String LOAD = "Load";
  private static final String MIN = "Min shifts";
  private static final String MAX = "Max shifts";
  private static final String CEILING = "Ceiling shifts";

  /** One site and week. */
  public record Row(String site, Value week, double load, ShiftBand band) {}

  /** The sheet with its first columns and its charts. */
  public SheetBuilder<T> start() {
    SheetBuilder<T> sheet =
        new SheetBuilder<>(name, items)
            .text("Site", item -> row.apply(item).site)
            .value(WEEK, item -> row.apply(item).week)
            .number(LOAD, Format.DECIMAL, item -> row.apply(item).load)
            .quantity(MIN, item -> row.apply(item).band.min())
            .quantity(MAX, item -> row.apply(item).band.max())
            .quantity(CEILING, item -> row.apply(item).band.ceiling());
    int first = 0;
    for (List<Row> weeks :
        items.stream()
            .map(row)
            .collect(Collectors.groupingBy(Row::site, LinkedHashMap::new, Collectors.toList()))
            .values()) {
      sheet.chart(chart(weeks, first));
      first += weeks.size();
    }
    return sheet;
  }

  private Chart chart(List<Row> weeks, int first) {
    Chart.Rows charted = new Chart.Rows(name, first, first + weeks.size());
    // A limit that stands for "none", such as 9999, would flatten the columns.
    double highest =
        weeks.stream().mapToDouble(week -> Math.max(week.load, week.band.min())).max().orElse(0);
    double scale = 10 * Math.max(1, highest);
    List<Chart.Series> series = new ArrayList<>();
    series.add(charted.series(LOAD, Mark.COLUMN, Tone.MAIN));
    series.add(charted.series(MIN, Mark.DASHED_LINE, Tone.GOOD));
    if (weeks.stream().anyMatch(week -> week.band.max() <= scale)) {
      series.add(charted.series(MAX, Mark.DASHED_LINE, Tone.CAUTION));
    }
    if (weeks.stream().anyMatch(week -> week.band.ceiling() <= scale)) {
      series.add(charted.series(CEILING, Mark.LINE, Tone.ALERT));
    }
    return new Chart(weeks.get(0).site, "Shifts", charted.column(WEEK), series);
  }
}
