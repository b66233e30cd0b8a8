package planbook.templates.copacking.report.plan;

import java.util.ArrayList;
import java.util.List;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Value;
import planbook.models.copacking.input.LotRule;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.problem.FixedLines;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.result.Shortage;
import planbook.models.copacking.result.WeeklyPlan;
import planbook.templates.copacking.input.Labels;
import planbook.templates.model.Words;

/** Each lost or late quantity, with its cause. */
public final class ShortagesSheet {
  static final String NAME = "Shortages";

  private ShortagesSheet() {}

  public static Sheet of(WeeklyPlan plan, Labels labels, Chart byCause) {
    SheetBuilder<Shortage> sheet =
        new SheetBuilder<>(NAME, plan.shortages())
            .value("Week", row -> labels.week(row.week()))
            .text("Product", row -> labels.product(row.product()))
            .quantity(
                plan.hasProduct(Product::takesBackorders) ? "Lost" : "Quantity", Shortage::units);
    if (plan.hasProduct(Product::takesBackorders)) {
      sheet
          .quantity("Late", row -> row.missed().late())
          .value(
              "Served in",
              row -> row.missed().late() > 0 ? labels.week(row.missed().servedIn()) : Value.BLANK);
    }
    sheet
        .number("Cost", Format.DECIMAL, row -> row.missed().cost())
        .text(
            "Cause",
            row ->
                row.cause() == Shortage.Cause.CHEAPER_TO_LOSE && row.units() == 0
                    ? "cheaper to wait"
                    : name(row.cause()));
    if (!plan.materials().isEmpty()) {
      sheet.text(
          "Material", row -> row.materials().stream().findFirst().map(labels::material).orElse(""));
    }
    sheet.text("Explanation", row -> explanation(plan, row, labels));
    return (plan.shortages().isEmpty()
            ? sheet.remarks(List.of("Nothing is short"))
            : sheet.chart(byCause))
        .build();
  }

  static String name(Shortage.Cause cause) {
    return switch (cause) {
      case INSIDE_LEAD_TIME -> "inside the lead time";
      case NO_SITE -> "no site";
      case CEILING -> "ceiling";
      case RAMP -> "ramp";
      case TECHNOLOGY -> "technology";
      case FIRM_ROW -> "firm row";
      case MATERIAL -> "material";
      case LOT_SIZE -> "lot size";
      case CHEAPER_TO_LOSE -> "cheaper to lose";
    };
  }

  static String explanation(WeeklyPlan plan, Shortage row, Labels labels) {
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
      case FIRM_ROW ->
          switch (origin(plan, row)) {
            case RELEASED -> "A row on Released fixes the release of " + week + ".";
            case OVERRULED -> "Your overrule fixes the release of " + week + ".";
            case FROZEN -> week + " is frozen, so its release stays as it was.";
          };
      case MATERIAL ->
          "There is too little "
              + Words.list(row.materials().stream().map(labels::material).toList())
              + " to make it in "
              + week
              + ", beside the plan's other releases.";
      case LOT_SIZE ->
          isAboveCeiling(plan.problem(), row)
              ? "Its smallest run is above the ceiling of " + site + "."
              : lotSize(plan.problem().product(row.product()).lots(row.site()), site, week);
      case CHEAPER_TO_LOSE ->
          "Making it"
              + (row.units() > 0 ? "" : " in time")
              + ", at best at "
              + site
              + " in "
              + week
              + ", costs more.";
    };
  }

  /** Of a shortage whose cause is a firm row. */
  static FixedLines.Origin origin(WeeklyPlan plan, Shortage row) {
    return plan.problem()
        .product(row.product())
        .fixedLines()
        .origins()
        .getOrDefault(row.releaseWeek(), FixedLines.Origin.RELEASED);
  }

  private static boolean isAboveCeiling(WeeklyProblem problem, Shortage row) {
    Rate rate = problem.product(row.product()).rate(row.site());
    return rate.shifts((double) rate.lots().smallest())
        > problem.site(row.site()).band(row.releaseWeek()).ceiling();
  }

  private static String lotSize(LotRule lots, String site, String week) {
    List<String> rules = new ArrayList<>();
    if (lots.minimum() > 1) {
      rules.add("its minimum of " + Words.number((double) lots.minimum()));
    }
    if (lots.multiple() > 1) {
      rules.add("its multiple of " + Words.number((double) lots.multiple()));
    }
    if (lots.setupCost() + lots.setupShifts() > 0) {
      rules.add("its setup");
    }
    return "With "
        + Words.list(rules)
        + ", a run at "
        + site
        + " in "
        + week
        + " does not pay or does not fit.";
  }
}
