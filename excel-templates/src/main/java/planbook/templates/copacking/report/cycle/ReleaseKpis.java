package planbook.templates.copacking.report.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import planbook.io.report.Format;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.problem.CostPart;
import planbook.models.copacking.study.cycle.ClosedWeek;
import planbook.templates.copacking.input.Labels;
import planbook.templates.model.Kpi;
import planbook.templates.model.Words;

/**
 * The headline figures and the summary of a release.
 *
 * @param added the number of rows that this run adds to Released
 */
public record ReleaseKpis(SiteSheets sites, int added, Labels labels) {
  public List<Kpi> all() {
    ClosedWeek week = sites.thisWeek();
    return List.of(
        new Kpi("Releases", week.releases().size(), Format.WHOLE, "Orders to sites this week"),
        new Kpi(
            "Units",
            week.releases().stream().mapToDouble(Release::quantity).sum(),
            Format.WHOLE,
            "In those orders"),
        new Kpi("Shifts", Arrays.stream(week.loads()).sum(), Format.DECIMAL, "At all sites"),
        new Kpi(
            "Production cost",
            week.costs().cost(CostPart.PRODUCTION),
            Format.DECIMAL,
            "At the sites' prices"),
        new Kpi("Rows added", added, Format.WHOLE, "To the sheet Released, by this run"));
  }

  public List<String> summary() {
    List<String> summary = new ArrayList<>();
    summary.add("Releases of " + labels.weekText(0));
    summary.add(
        added == 0
            ? "Released already holds all of this week's plan, so no row was added."
            : "Released has gained " + Words.count(added, "firm row") + ".");
    summary.add(sites.overview());
    summary.add(
        "Send each site its order file. When the week is over and all its orders are on Orders,"
            + " close the week.");
    return summary;
  }
}
