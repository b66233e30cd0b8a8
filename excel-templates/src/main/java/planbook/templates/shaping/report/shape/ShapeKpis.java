package planbook.templates.shaping.report.shape;

import java.util.List;
import planbook.io.report.Format;
import planbook.models.shaping.problem.Totals;
import planbook.models.shaping.result.Recommendation;
import planbook.models.shaping.result.ShapingPlan;
import planbook.templates.model.Kpi;
import planbook.templates.model.Words;
import planbook.templates.shaping.input.Labels;

/** A shaping plan's headline figures, and what they say in plain words. */
public record ShapeKpis(ShapingPlan plan, Labels labels) {
  public List<Kpi> all(Kpi seconds) {
    Totals shaped = plan.shaped().total();
    Totals unshaped = plan.unshaped().total();
    return List.of(
        Kpi.money("Expected gain", gain(), "Profit that shaping adds over all weeks"),
        Kpi.money("Profit", shaped.profit(), "Margin on sales, less action and holding costs"),
        Kpi.money("Profit without shaping", unshaped.profit(), "The same if no offer is made"),
        new Kpi(
            "Lost sales",
            shaped.lostSales(),
            Format.PERCENT,
            "Share of demand that no product serves"),
        new Kpi(
            "Lost sales without shaping",
            unshaped.lostSales(),
            Format.PERCENT,
            "The same if no offer is made"),
        Kpi.money("Total cost", shaped.cost(), "The next three together"),
        Kpi.money(
            "Lost margin",
            shaped.lostMargin(),
            "On lost sales and down-sells, less that won by up-sells"),
        Kpi.money("Action cost", shaped.actionCost(), "Discounts and fixed costs"),
        Kpi.money("Holding cost", shaped.holdingCost(), "On each week's closing stock"),
        new Kpi(
            "Units moved", shaped.moved(), Format.WHOLE, "Demand that switches to another product"),
        new Kpi(
            "Recommendations",
            plan.recommendations().size(),
            Format.WHOLE,
            "Offers to make this week"),
        seconds);
  }

  private double gain() {
    return plan.shaped().total().profit() - plan.unshaped().total().profit();
  }

  public List<String> summary() {
    int weeks = plan.problem().weeks();
    return List.of(
        "Demand shaping for "
            + labels.weekText(0)
            + (weeks > 1 ? " to " + labels.weekText(weeks - 1) : ""),
        outlook(),
        thisWeek(),
        shortage(),
        "Figures are expected values at a demand CV of "
            + Words.percent(plan.problem().conditions().uncertainty().cv())
            + ". Solve again each week with the new stock.");
  }

  private String outlook() {
    String before = Words.percent(plan.unshaped().total().lostSales());
    if (plan.shaped().total().moved() == 0) {
      return (plan.problem().canShape()
              ? "No offer pays for itself"
              : "No offer moves any customer")
          + ", so demand stays as forecast, and "
          + before
          + " of it is lost.";
    }
    return "Shaping is expected to add "
        + Words.number(gain())
        + " to profit, and to take lost sales from "
        + before
        + " to "
        + Words.percent(plan.shaped().total().lostSales())
        + " of demand."
        + (plan.shaped().total().lostSales() > plan.unshaped().total().lostSales() + 5e-5
            ? " They rise because selling spare stock earns more than holding it in reserve."
            : "");
  }

  private String thisWeek() {
    if (plan.recommendations().isEmpty()) {
      return "There is no offer to make this week.";
    }
    Recommendation best = plan.recommendations().get(0);
    return "Recommendations lists "
        + Words.count(plan.recommendations().size(), "offer")
        + " for this week. The one that gains most: "
        + new OfferText(plan.problem(), labels).instruction(best);
  }

  private String shortage() {
    List<Integer> worst = ImbalancesSheet.shortestFirst(plan);
    if (worst.isEmpty()) {
      return "If demand is as forecast, no component runs short.";
    }
    return "If demand is as forecast and no offer is made, "
        + Words.count(worst.size(), "component")
        + " will run short, most of all "
        + labels.component(worst.get(0))
        + ". Imbalances shows when.";
  }
}
