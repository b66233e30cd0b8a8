package planbook.templates.copacking.report.plan;

import java.util.List;
import planbook.io.report.Chart;
import planbook.io.report.Sheet;
import planbook.models.copacking.result.WeeklyPlan;
import planbook.templates.copacking.input.Labels;
import planbook.templates.model.Kpi;
import planbook.templates.model.Outcome;

/** The plan's first sheet. */
public final class PlanDashboard {
  private PlanDashboard() {}

  public static Outcome of(
      WeeklyPlan plan,
      Labels labels,
      List<Kpi> kpis,
      List<String> summary,
      List<Chart> charts,
      List<Sheet> sheets) {
    return new Outcome(kpis, summary, charts, sheets);
  }
}
