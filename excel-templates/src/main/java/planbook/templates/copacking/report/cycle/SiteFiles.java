package planbook.templates.copacking.report.cycle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.io.report.Attachment;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.templates.copacking.input.Labels;

/**
 * A workbook for each site. The model holds this week's releases; the later ones are only planned.
 */
public final class SiteFiles {
  private SiteFiles() {}

  public static List<Attachment> of(CopackingInput model, List<Release> later, Labels labels) {
    OrderWeek week = new OrderWeek(model, labels);
    List<String> names =
        SiteFileNames.of(
            week.code(0), IntStream.range(0, model.sites().size()).mapToObj(labels::site).toList());
    Map<Integer, List<Release>> bySite =
        Stream.concat(
                model.released().stream().filter(line -> line.week().equals(model.currentWeek())),
                later.stream())
            .filter(line -> line.quantity() > 0)
            .sorted(Comparator.comparingInt(Release::product))
            .collect(Collectors.groupingBy(Release::site));
    WeeklyProblem problem = new WeeklyProblem(model);
    List<Attachment> files = new ArrayList<>();
    for (int site = 0; site < names.size(); site++) {
      List<Release> lines = bySite.getOrDefault(site, List.of());
      int lastLine =
          lines.stream().mapToInt(line -> labels.weeksAhead(line.week())).max().orElse(0);
      int weeks = Math.max(problem.site(site).weeks(), Math.min(lastLine, problem.lastWeek()) + 1);
      SiteShare share = new SiteShare(model, site, lines, weeks, labels, week);
      files.add(
          new Attachment(
              names.get(site),
              List.of(SiteCover.of(share), SiteOrders.of(share), SiteOutlook.of(share))));
    }
    return files;
  }
}
