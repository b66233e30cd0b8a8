package planbook.templates.copacking.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import planbook.io.report.Chart;
import planbook.io.report.Chart.Mark;
import planbook.io.report.Chart.Tone;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.models.copacking.plan.CapacityWeek;
import planbook.models.copacking.plan.WeeklyPlan;
import planbook.templates.copacking.input.Labels;

/** Each site's load against its contract, with a chart for each site. */
final class CapacitySheet {
  private static final String NAME = "Capacity";
  private static final String WEEK = "Week";
  private static final String LOAD = "Load";
  private static final String MIN = "Min shifts";
  private static final String MAX = "Max shifts";
  private static final String CEILING = "Ceiling shifts";

  private CapacitySheet() {}

  static Sheet of(WeeklyPlan plan, Labels labels) {
    SheetBuilder<CapacityWeek> sheet =
        new SheetBuilder<>(NAME, plan.capacity())
            .text("Site", row -> labels.site(row.site()))
            .value(WEEK, row -> labels.week(row.week()))
            .number(LOAD, Format.DECIMAL, CapacityWeek::load)
            .quantity(MIN, row -> row.band().min())
            .quantity(MAX, row -> row.band().max())
            .quantity(CEILING, row -> row.band().ceiling())
            .number("Value of one more shift", Format.WHOLE, CapacityWeek::shiftValue)
            .text("Status", row -> status(row.status()))
            .remarks(
                List.of(
                    "Load against the contracts",
                    "The value of one more shift estimates what the plan would save if the site did"
                        + " one extra shift in that week, outside its limits and at its usual"
                        + " prices."));
    int first = 0;
    for (int site = 0; site < plan.problem().sites().size(); site++) {
      int end = first + plan.problem().site(site).weeks();
      if (end > first) {
        sheet.chart(chart(labels.site(site), plan.capacity().subList(first, end), first));
      }
      first = end;
    }
    return sheet.build();
  }

  private static Chart chart(String site, List<CapacityWeek> weeks, int first) {
    Function<String, Chart.Range> range =
        column -> new Chart.Range(NAME, column, first, first + weeks.size());
    // A limit that stands for "none", such as 9999, would flatten the columns.
    double scale =
        10
            * Math.max(
                1,
                weeks.stream()
                    .mapToDouble(week -> Math.max(week.load(), week.band().min()))
                    .max()
                    .orElse(0));
    List<Chart.Series> series = new ArrayList<>();
    series.add(new Chart.Series(LOAD, range.apply(LOAD), Mark.COLUMN, Tone.MAIN));
    series.add(new Chart.Series(MIN, range.apply(MIN), Mark.DASHED_LINE, Tone.GOOD));
    if (weeks.stream().anyMatch(week -> week.band().max() <= scale)) {
      series.add(new Chart.Series(MAX, range.apply(MAX), Mark.DASHED_LINE, Tone.CAUTION));
    }
    if (weeks.stream().anyMatch(week -> week.band().ceiling() <= scale)) {
      series.add(new Chart.Series(CEILING, range.apply(CEILING), Mark.LINE, Tone.ALERT));
    }
    return new Chart(site, "Shifts", range.apply(WEEK), series);
  }

  private static String status(CapacityWeek.Status status) {
    return switch (status) {
      case AT_CEILING -> "at the ceiling";
      case RAMP_CAPS -> "ramp allows no more";
      case RAMP_FORCES -> "ramp allows no less";
      case OVER_MAX -> "over max";
      case AT_MAX -> "at max";
      case UNDER_MIN -> "under min";
      case AT_MIN -> "at min";
      case WITHIN_BAND -> "within the band";
    };
  }
}
