package planbook.templates.shaping.report.simulate;

import java.util.List;
import planbook.io.report.Format;
import planbook.models.Estimate;
import planbook.models.shaping.study.PolicyComparison;
import planbook.templates.model.Kpi;
import planbook.templates.model.Words;

/** The headline figures of the simulation under the workbook's own settings. */
public record SimulationKpis(PolicyComparison result, int weeks) {
  private static final String INTERVAL = "Half the width of its 95% confidence interval";

  public List<Kpi> all(Kpi seconds) {
    Estimate gain = result.approximate().gainOver(result.noShaping());
    Estimate lead = result.approximate().gainOver(result.oneWeek());
    return List.of(
        Kpi.money("Gain over no shaping", gain.mean(), "Profit that the approximate policy adds"),
        Kpi.money("Gain over no shaping +/-", gain.margin(), INTERVAL),
        Kpi.money("Gain over one-week policy", lead.mean(), "Profit that looking ahead adds"),
        Kpi.money("Gain over one-week policy +/-", lead.margin(), INTERVAL),
        share(
            "Lost sales",
            result.approximate().lostSales(),
            "Share of demand, with the approximate policy"),
        share(
            "Lost sales with one-week policy",
            result.oneWeek().lostSales(),
            "With offers that look at one week only"),
        share("Lost sales without shaping", result.noShaping().lostSales(), "If no offer is made"),
        Kpi.money(
            "Profit", result.approximate().profit().mean(), "Margin less action and holding costs"),
        Kpi.money(
            "Profit with one-week policy",
            result.oneWeek().profit().mean(),
            "With offers that look at one week only"),
        Kpi.money(
            "Profit without shaping", result.noShaping().profit().mean(), "If no offer is made"),
        seconds);
  }

  private static Kpi share(String name, Estimate value, String meaning) {
    return new Kpi(name, value.mean(), Format.PERCENT, meaning);
  }

  public List<String> summary() {
    return List.of(
        "What shaping is worth over " + Words.count(weeks, "week"),
        "At a demand CV of "
            + Words.percent(result.conditions().uncertainty().cv())
            + " and a substitution rate of "
            + Words.percent(result.conditions().substitutionRate())
            + ", shaping takes lost sales from "
            + Words.percent(result.noShaping().lostSales().mean())
            + " to "
            + Words.percent(result.approximate().lostSales().mean())
            + " of demand.",
        "The approximate policy, which the recommended offers follow, "
            + verdict(result.approximate().gainOver(result.noShaping()), "no shaping")
            + ". It "
            + verdict(
                result.approximate().gainOver(result.oneWeek()),
                "a policy that looks one week ahead")
            + ".",
        "All policies met the same demand, in "
            + Words.count(result.noShaping().runs().size(), "run")
            + ". Policies gives the details.");
  }

  private static String verdict(Estimate gain, String rival) {
    if (Math.abs(gain.mean()) <= gain.margin() + 0.005) {
      return "cannot be told apart from " + rival;
    }
    return "earns "
        + Words.number(Math.abs(gain.mean()))
        + (gain.mean() > 0 ? " more" : " less")
        + " than "
        + rival
        + (gain.margin() > 0 ? ", give or take " + Words.number(gain.margin()) : "");
  }
}
