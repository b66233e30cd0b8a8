package planbook.templates.copacking.report.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.models.SolveLimits;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.problem.CostPart;
import planbook.models.copacking.problem.Evaluation;
import planbook.models.copacking.result.ExplainedRelease;
import planbook.models.copacking.result.PlanChange;
import planbook.models.copacking.result.Shortage;
import planbook.models.copacking.result.Shortage.Cause;
import planbook.models.copacking.result.WeeklyPlan;
import planbook.templates.copacking.input.ConflictText;
import planbook.templates.copacking.input.Labels;
import planbook.templates.copacking.schema.ReadBackSheets;
import planbook.templates.model.Kpi;
import planbook.templates.model.Words;

/** A plan's headline figures, and what they say in plain words. */
public final class PlanKpis {
  public static final String SHEET = "KPIs";
  public static final String TOTAL_COST = "Total cost";

  private final WeeklyPlan plan;
  private final Labels labels;
  private final SolveLimits limits;
  private final List<Kpi> kpis = new ArrayList<>();
  private final List<CostPart> parts;
  private final List<Cause> causes;
  private final int firstCost;
  private final int firstCause;

  public PlanKpis(WeeklyPlan plan, Labels labels, SolveLimits limits) {
    this.plan = plan;
    this.labels = labels;
    this.limits = limits;
    Evaluation result = plan.evaluation();
    // Under the other bases they come last, so that references to the rows before them hold.
    if (plan.isLearned()) {
      addExpectedService();
    }
    add(TOTAL_COST, result.totalCost(), Format.DECIMAL, "All costs of the plan together");
    add("Lower bound", plan.lowerBound(), Format.DECIMAL, "No plan can cost less");
    add("Gap", plan.gap(), Format.PERCENT, "The most a better plan could save");
    // The pane shows the first four, so the two fill rates stand side by side there.
    kpis.add(
        plan.isLearned() ? kpis.size() - 2 : kpis.size(),
        new Kpi(
            "Fill rate",
            plan.fillRate(),
            Format.PERCENT,
            "Volume served if the forecast comes true"));
    kpis.add(Kpi.solveSeconds(plan.solveTime()));
    firstCost = kpis.size();
    parts = Arrays.stream(CostPart.values()).filter(this::canArise).toList();
    parts.forEach(part -> kpis.add(cost(part, result.cost(part))));
    add("Releases", plan.releases().size(), Format.WHOLE, "Lines on Plan with a quantity");
    add("Moves", (double) moves(), Format.WHOLE, "Releases to another site than before");
    add(
        "Lost units",
        plan.shortages().stream().mapToDouble(Shortage::units).sum(),
        Format.WHOLE,
        "Demand that is not served");
    if (plan.hasProduct(Product::takesBackorders)) {
      add(
          "Late units",
          plan.shortages().stream().mapToDouble(shortage -> shortage.missed().late()).sum(),
          Format.WHOLE,
          "Demand that is served in a later week");
    }
    firstCause = kpis.size();
    causes = Arrays.stream(Cause.values()).filter(this::canArise).toList();
    for (Cause cause : causes) {
      add(
          "Lost: " + ShortagesSheet.name(cause),
          lostSales(cause),
          Format.DECIMAL,
          "Part of the lost sales cost");
    }
    if (!plan.isLearned()) {
      addExpectedService();
    }
    add(
        "Changed lines",
        (double) plan.changes().stream().filter(PlanChange::counts).count(),
        Format.WHOLE,
        "Since the last plan");
    add(
        ReadBackSheets.OVERRULES,
        plan.overrules().size(),
        Format.WHOLE,
        "Lines that you have decided");
    add("Overrule cost", overruleCost(), Format.DECIMAL, "What they add to the total cost");
    if (!plan.problem().waivers().isEmpty()) {
      add(
          "Limits passed",
          plan.problem().waivers().size(),
          Format.WHOLE,
          "Ceilings and ramp limits, by your own lines");
    }
  }

  private double overruleCost() {
    return plan.overrules().stream().mapToDouble(overrule -> overrule.cost().orElse(0)).sum();
  }

  /** Nothing without any. */
  public Optional<String> overrules() {
    List<String> limits =
        plan.problem().waivers().stream()
            .map(waiver -> ConflictText.brief(waiver, labels))
            .toList();
    String warning =
        limits.isEmpty()
            ? ""
            : " Take care: " + String.join("; ", limits) + ". The site must agree to that.";
    return Optional.of(
            ((plan.overrules().isEmpty()
                        ? ""
                        : "The plan keeps your "
                            + Words.count(plan.overrules().size(), "overrule")
                            + (plan.overrules().stream()
                                    .allMatch(overrule -> overrule.cost().isEmpty())
                                ? "."
                                : overruleCost() < 0.5
                                    ? ", at no extra cost."
                                    : ", at an extra cost of about "
                                        + Words.number(Math.rint(overruleCost()))
                                        + "."))
                    + warning)
                .strip())
        .filter(text -> !text.isEmpty());
  }

  /**
   * Rows that cannot arise are left out, so that a workbook without those rules keeps its layout.
   */
  private boolean canArise(CostPart part) {
    return switch (part) {
      case DEMAND_RISK -> plan.isLearned();
      case CHANGES -> plan.problem().rules().stability().changeCost() > 0;
      case CARRIED_STOCK -> plan.problem().rules().carriesOn();
      case SETUPS -> plan.hasProduct(Product::hasSetups);
      case BACKORDERS -> plan.hasProduct(Product::takesBackorders);
      default -> true;
    };
  }

  private boolean canArise(Cause cause) {
    return switch (cause) {
      case MATERIAL -> !plan.materials().isEmpty();
      case LOT_SIZE -> plan.hasProduct(product -> product.hasLotSizes() || product.hasSetups());
      default -> true;
    };
  }

  private void addExpectedService() {
    add(
        "Expected fill rate",
        plan.expected().fillRate(),
        Format.PERCENT,
        "When this week's releases arrive, allowing for forecast errors");
    add(
        "Expected missed revenue",
        plan.expected().missedRevenue(),
        Format.DECIMAL,
        "The sales that are expected to be lost then");
  }

  private void add(String name, double value, Format format, String meaning) {
    kpis.add(new Kpi(name, value, format, meaning));
  }

  public static Kpi cost(CostPart part, double value) {
    BiFunction<String, String, Kpi> kpi =
        (name, meaning) -> new Kpi(name, value, Format.DECIMAL, meaning);
    return switch (part) {
      case PRODUCTION -> kpi.apply("Production cost", "Released units at the sites' prices");
      case LOST_SALES -> kpi.apply("Lost sales cost", "Demand that is not served");
      case HOLDING -> kpi.apply("Holding cost", "On each week's closing stock");
      case RISK_SURCHARGE -> kpi.apply("Risk surcharge", "On each week's closing stock");
      case SAFETY_SHORTFALL -> kpi.apply("Safety shortfall cost", "Stock below the safety time");
      case PART_SHIFTS -> kpi.apply("Part shift cost", "Releases that are not whole shifts");
      case REALLOCATION -> kpi.apply("Reallocation cost", "Moves between sites");
      case OVER_MAX -> kpi.apply("Over max cost", "Shifts above the contracted maximum");
      case SETUPS -> kpi.apply("Setup cost", "Due for each release");
      case BACKORDERS -> kpi.apply("Backorder cost", "For demand that waits");
      case DEMAND_RISK -> kpi.apply("Demand risk cost", "What forecast errors are expected to add");
      case CHANGES -> kpi.apply("Change cost", "Lines that differ from the last plan");
      case CARRIED_STOCK ->
          kpi.apply("Stock carried on", "Credit for what is made for later weeks");
      case UNDER_MIN -> kpi.apply("Under min cost", "Shifts below the contracted minimum");
    };
  }

  private long moves() {
    return plan.releases().stream()
        .filter(release -> release.movedFrom() != Product.NO_SITE)
        .count();
  }

  private double lostSales(Cause cause) {
    return plan.shortages().stream()
        .filter(shortage -> shortage.cause() == cause)
        .mapToDouble(shortage -> shortage.missed().lostSalesCost())
        .sum();
  }

  private double shortageCost(Cause cause) {
    return plan.shortages().stream()
        .filter(shortage -> shortage.cause() == cause)
        .mapToDouble(shortage -> shortage.missed().cost())
        .sum();
  }

  public List<Kpi> all() {
    return List.copyOf(kpis);
  }

  public List<String> summary() {
    Evaluation result = plan.evaluation();
    List<ExplainedRelease> now =
        plan.releases().stream().filter(release -> release.release().week() == 0).toList();
    return Stream.concat(
            Stream.of(
                "Plan for "
                    + labels.weekText(0)
                    + " to "
                    + labels.weekText(plan.problem().horizon() - 1),
                expectedService(),
                "The plan costs "
                    + Words.number(result.totalCost())
                    + ", and serves "
                    + Words.percent(plan.fillRate())
                    + " of demand if the forecast comes true. "
                    + "It is proven within "
                    + Words.percent(plan.gap())
                    + " of the best possible."
                    + caveat().map(text -> " " + text).orElse("")
                    + (result.cost(CostPart.CARRIED_STOCK) > -0.5
                        ? ""
                        : " Its cost leaves out "
                            + Words.number(Math.rint(-result.cost(CostPart.CARRIED_STOCK)))
                            + " of goods that are made for later weeks."),
                "This week has "
                    + Words.count(now.size(), "release")
                    + " of "
                    + Words.count(now.stream().mapToDouble(ExplainedRelease::shifts).sum(), "shift")
                    + " in all. The whole plan has "
                    + Words.count((double) moves(), "move")
                    + " between sites.",
                shortages()),
            new MaterialResults(plan, labels).summary().stream())
        .toList();
  }

  private String expectedService() {
    IntSummaryStatistics weeks = plan.expected().decidedWeeks();
    return "What is released this week arrives in "
        + labels.weekText(weeks.getMin())
        + (weeks.getMax() > weeks.getMin() ? " to " + labels.weekText(weeks.getMax()) : "")
        + ". Allowing for forecast errors, expect to serve "
        + Words.percent(plan.expected().fillRate())
        + " of the orders then, and to lose sales worth "
        + Words.number(Math.rint(plan.expected().missedRevenue()))
        + ". "
        + new EvidenceText(plan, labels).errors()
        + (plan.isLearned()
            ? ""
            : " With Demand basis set to learned, the plan holds buffers against these errors.");
  }

  private String shortages() {
    if (plan.shortages().isEmpty()) {
      return plan.isLearned()
          ? "The plan covers all the demand that it expects, which may be more or less than the"
              + " forecast."
          : "Nothing is short.";
    }
    Cause main =
        Collections.max(List.of(Cause.values()), Comparator.comparingDouble(this::shortageCost));
    long products = plan.shortages().stream().map(Shortage::product).distinct().count();
    return "Shortages affect "
        + Words.count((double) products, "product")
        + " and cost "
        + Words.number(
            plan.evaluation().cost(CostPart.LOST_SALES)
                + plan.evaluation().cost(CostPart.BACKORDERS))
        + ". The largest cause, at "
        + Words.number(shortageCost(main))
        + ", is \""
        + ShortagesSheet.name(main)
        + "\".";
  }

  /** Why the solve ended early or short of its target, if it did. */
  public Optional<String> caveat() {
    return switch (plan.stopReason()) {
      case TARGET_REACHED -> Optional.empty();
      case NO_MORE_GAIN ->
          Optional.of(
              "The target gap of "
                  + Words.percent(limits.targetGap())
                  + " could not be proven with this Search effort. The plan may well be closer to"
                  + " the best than that proof shows.");
      case TIME_LIMIT ->
          Optional.of("The time limit cut the search short, so another run may give another plan.");
      case STOPPED ->
          Optional.of("The search was stopped early, so another run may give another plan.");
    };
  }

  public List<Chart> charts() {
    // Production comes first, and would dwarf the costs that a planner can do something about.
    return List.of(
        Kpi.bars(
            SHEET,
            "Costs beyond production",
            firstCost + 1,
            parts.size() - (parts.contains(CostPart.CARRIED_STOCK) ? 2 : 1),
            Chart.Tone.MAIN));
  }

  public Chart lostSalesChart() {
    return Kpi.bars(SHEET, "Lost sales by cause", firstCause, causes.size(), Chart.Tone.ALERT);
  }
}
