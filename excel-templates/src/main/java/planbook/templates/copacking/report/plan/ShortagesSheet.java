package planbook.templates.copacking.report.plan;

import java.util.List;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.models.copacking.result.Shortage;
import planbook.models.copacking.result.WeeklyPlan;
import planbook.templates.copacking.input.Labels;

/** Each lost quantity, with its cause. */
public final class ShortagesSheet {
  private ShortagesSheet() {}

  public static Sheet of(WeeklyPlan plan, Labels labels, Chart byCause) {
    SheetBuilder<Shortage> sheet =
        new SheetBuilder<>("Shortages", plan.shortages())
            .value("Week", row -> labels.week(row.week()))
            .text("Product", row -> labels.product(row.product()))
            .quantity("Quantity", Shortage::units)
            .number("Cost", Format.DECIMAL, row -> cost(plan, row))
            .text("Cause", row -> name(row.cause()))
            .text("Explanation", row -> explanation(plan, row, labels));
    return (plan.shortages().isEmpty()
            ? sheet.remarks(List.of("Nothing is short"))
            : sheet.chart(byCause))
        .build();
  }

  static double cost(WeeklyPlan plan, Shortage shortage) {
    return shortage.units()
        * plan.problem().product(shortage.product()).product().costs().lostSale();
  }

  static String name(Shortage.Cause cause) {
    return switch (cause) {
      case INSIDE_LEAD_TIME -> "inside the lead time";
      case NO_SITE -> "no site";
      case CEILING -> "ceiling";
      case RAMP -> "ramp";
      case TECHNOLOGY -> "technology";
      case FIRM_ROW -> "firm row";
      case CHEAPER_TO_LOSE -> "cheaper to lose";
    };
  }

  private static String explanation(WeeklyPlan plan, Shortage row, Labels labels) {
    String site = labels.site(row.site());
    String week = labels.weekText(row.releaseWeek());
    return switch (row.cause()) {
      case INSIDE_LEAD_TIME -> "It had to be released to " + site + " by " + week + ".";
      case NO_SITE ->
          plan.problem().product(row.product()).product().rates().isEmpty()
              ? "Rates names no site that can make it."
              : "Allocation is fixed, and its site has no row in Rates.";
      case CEILING -> site + " has no room under its ceiling in " + week + ".";
      case RAMP -> "The ramp limits leave " + site + " no room in " + week + ".";
      case TECHNOLOGY ->
          site + " has no " + labels.technology(row.product()) + " shifts left in " + week + ".";
      case FIRM_ROW -> "A row on Released fixes the release of " + week + ".";
      case CHEAPER_TO_LOSE -> "Making it, at best at " + site + " in " + week + ", costs more.";
    };
  }
}
