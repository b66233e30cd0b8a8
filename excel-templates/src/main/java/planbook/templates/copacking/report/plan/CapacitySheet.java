package planbook.templates.copacking.report.plan;

import java.util.List;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.models.copacking.result.CapacityWeek;
import planbook.models.copacking.result.WeeklyPlan;
import planbook.templates.copacking.input.Labels;

/** Each site's load against its contract, with a chart for each site. */
public final class CapacitySheet {

  private CapacitySheet() {}

  public static Sheet of(WeeklyPlan plan, Labels labels) {
    return new LoadTable<>(
            "Capacity",
            plan.capacity(),
            row ->
                new LoadTable.Row(
                    labels.site(row.site()), labels.week(row.week()), row.load(), row.band()))
        .start()
        .number("Value of one more shift", Format.WHOLE, CapacityWeek::shiftValue)
        .text("Status", row -> status(row.status()))
        .remarks(
            List.of(
                "Load against the contracts",
                "The value of one more shift estimates what the plan would save if the site did"
                    + " one extra shift in that week, outside its limits and at its usual"
                    + " prices."))
        .build();
  }

  private static String status(CapacityWeek.Status status) {
    return switch (status) {
      case PAST_A_LIMIT -> "past a limit";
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
