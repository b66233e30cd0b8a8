package planbook.templates.copacking.report.plan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.io.cells.CellAddress;
import planbook.io.report.Chart;
import planbook.io.report.Dashboard;
import planbook.io.report.Dashboard.Tile;
import planbook.io.report.Format;
import planbook.io.report.Shade;
import planbook.io.report.Sheet;
import planbook.io.report.Value;
import planbook.models.copacking.problem.CostPart;
import planbook.models.copacking.result.ExplainedRelease;
import planbook.models.copacking.result.PlanChange;
import planbook.models.copacking.result.Shortage;
import planbook.models.copacking.result.WeeklyPlan;
import planbook.templates.copacking.input.Labels;
import planbook.templates.copacking.schema.ReadBackSheets;
import planbook.templates.model.Kpi;
import planbook.templates.model.Outcome;
import planbook.templates.model.Words;

/** The plan's first sheet. */
public final class PlanDashboard {
  private static final String EXCEPTIONS = ExceptionsSheet.NAME;

  private static final String CAPACITY = ReadBackSheets.CAPACITY.name();
  private static final String WEEKLY_TOTALS = StockSheets.BY_WEEK;
  private static final List<String> LINKED =
      List.of(
          EXCEPTIONS,
          ReadBackSheets.PLAN.name(),
          GridSheet.NAME,
          CAPACITY,
          ShortagesSheet.NAME,
          ChangesSheet.NAME,
          ReadBackSheets.PROJECTED_STOCK.name(),
          WEEKLY_TOTALS,
          MaterialResults.ORDERS);
  private static final int EXCEPTIONS_LISTED = 5;

  private final WeeklyPlan plan;
  private final Labels labels;
  private final List<Sheet> sheets;

  private PlanDashboard(WeeklyPlan plan, Labels labels, List<Sheet> sheets) {
    this.plan = plan;
    this.labels = labels;
    this.sheets = sheets;
  }

  public static Outcome of(
      WeeklyPlan plan,
      Labels labels,
      List<Kpi> kpis,
      List<String> summary,
      List<Chart> charts,
      List<Sheet> sheets) {
    PlanDashboard parts = new PlanDashboard(plan, labels, sheets);
    List<Dashboard.Line> lines = parts.largestExceptions();
    Dashboard dashboard =
        new Dashboard(
            parts.tiles(),
            parts.links(),
            lines.isEmpty() ? "Nothing needs a decision" : "Decide first, by the money at stake",
            lines,
            parts.sheet(ReadBackSheets.PLAN.name()).map(PlanEditWarning::of));
    List<Chart> shown =
        Stream.of(parts.chartsOf(WEEKLY_TOTALS), charts, parts.busiestSite())
            .flatMap(List::stream)
            .toList();
    return new Outcome(kpis, summary, shown, sheets).showing(dashboard);
  }

  private Optional<Sheet> sheet(String name) {
    return sheets.stream().filter(sheet -> sheet.name().equals(name)).findFirst();
  }

  private int rowsOf(String name) {
    return sheet(name).map(sheet -> sheet.rows().size()).orElse(0);
  }

  private List<Chart> chartsOf(String name) {
    return sheet(name).map(Sheet::charts).orElse(List.of());
  }

  private List<String> links() {
    return Stream.concat(
            LINKED.stream().filter(name -> sheet(name).isPresent()), Stream.of("Notes"))
        .toList();
  }

  /** The chart of the site with the most shifts. */
  private List<Chart> busiestSite() {
    double[][] loads = plan.evaluation().loads();
    Optional<String> site =
        IntStream.range(0, loads.length)
            .boxed()
            .max(Comparator.comparingDouble(index -> Arrays.stream(loads[index]).sum()))
            .map(labels::site);
    return chartsOf(CAPACITY).stream()
        .filter(chart -> site.equals(Optional.of(chart.title())))
        .map(
            chart ->
                new Chart(
                    "Load at the busiest site, " + chart.title(),
                    chart.valueTitle(),
                    chart.categories(),
                    chart.series()))
        .toList();
  }

  /** The first four are in view on a small screen. */
  private List<Tile> tiles() {
    List<ExplainedRelease> now =
        plan.releases().stream()
            .filter(line -> line.release().week() == 0 && line.release().quantity() > 0)
            .toList();
    long shortProducts = plan.shortages().stream().map(Shortage::product).distinct().count();
    double penalties =
        plan.evaluation().cost(CostPart.OVER_MAX) + plan.evaluation().cost(CostPart.UNDER_MIN);
    return List.of(
        count(EXCEPTIONS, rowsOf(EXCEPTIONS), "that need a decision", Shade.CAUTION),
        figure(
            "To release this week",
            now.size(),
            Format.WHOLE,
            Words.count(now.stream().mapToDouble(ExplainedRelease::shifts).sum(), "shift")
                + " in all"),
        figure(
            "Expected fill rate",
            plan.expected().fillRate(),
            Format.PERCENT,
            Words.percent(plan.fillRate()) + " if the forecast holds"),
        figure(
            PlanKpis.TOTAL_COST,
            plan.evaluation().totalCost(),
            Format.WHOLE,
            "within " + Words.percent(plan.gap()) + " of the best"),
        count(
            "Products short",
            (double) shortProducts,
            "of " + Words.number(plan.problem().products().size()) + ", in some week",
            Shade.ALERT),
        count("Contract penalties", Math.rint(penalties), "over max and under min", Shade.CAUTION),
        figure(
            "Changed lines",
            (double) plan.changes().stream().filter(PlanChange::counts).count(),
            Format.WHOLE,
            "since the last plan"),
        count("Overrules", plan.overrules().size(), "that you typed on Plan", Shade.ACCENT));
  }

  private static Tile figure(String label, double value, Format format, String note) {
    return new Tile(label, Value.of(value, format), note, Optional.empty());
  }

  /** Shaded unless it is 0. */
  private static Tile count(String label, double value, String note, Shade shade) {
    return new Tile(
        label, Value.of(value, Format.WHOLE), note, Optional.of(shade).filter(any -> value > 0));
  }

  private List<Dashboard.Line> largestExceptions() {
    return sheet(EXCEPTIONS).stream()
        .flatMap(
            sheet ->
                IntStream.range(0, Math.min(EXCEPTIONS_LISTED, sheet.rows().size()))
                    .mapToObj(row -> line(sheet, row)))
        .toList();
  }

  private static Dashboard.Line line(Sheet exceptions, int row) {
    Function<String, Value> cell =
        title -> exceptions.rows().get(row).get(exceptions.columnOf(title));
    String kind = inWords(cell.apply("Kind"));
    String subject =
        Stream.of("Product", "Description", "Site", "Week")
            .map(cell)
            .map(PlanDashboard::inWords)
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(", "));
    return new Dashboard.Line(
        cell.apply("Amount"),
        kind.substring(0, 1).toUpperCase(Locale.ROOT) + kind.substring(1) + ": " + subject,
        new CellAddress(EXCEPTIONS, row + 1, 0));
  }

  /** For a name or a week. */
  private static String inWords(Value value) {
    if (value instanceof Value.Numeric week) {
      return "week " + (long) week.number();
    }
    return value instanceof Value.Day day
        ? day.date().toString()
        : value instanceof Value.Text text ? text.text() : "";
  }
}
