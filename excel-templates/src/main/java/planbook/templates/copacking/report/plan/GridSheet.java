package planbook.templates.copacking.report.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.io.report.Shade;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Tab;
import planbook.io.report.Value;
import planbook.models.copacking.input.Overrule;
import planbook.models.copacking.result.ExplainedRelease;
import planbook.models.copacking.result.WeeklyPlan;
import planbook.templates.copacking.input.Labels;
import planbook.templates.copacking.report.plan.GridRows.Row;

/** The plan with products down and weeks across. */
public final class GridSheet {
  public static final String NAME = "Grid";

  /** In characters. The first four columns are frozen, and must leave room for the weeks. */
  private static final int WIDEST_NAME = 28;

  private static final int NARROWEST_NAME = 12;
  private static final int MEASURE_WIDTH = 16;
  private static final int NARROWEST_WEEK = 8;

  private GridSheet() {}

  public static Sheet of(WeeklyPlan plan, Labels labels) {
    Map<Integer, List<GridRows.Line>> releases =
        lines(plan, labels).collect(Collectors.groupingBy(GridRows.Line::product));
    List<Row> rows =
        IntStream.range(0, plan.problem().products().size())
            .boxed()
            .flatMap(
                product ->
                    new GridRows(plan, product)
                        .of(releases.getOrDefault(product, List.of())).stream())
            .toList();
    SheetBuilder<Row> sheet = new SheetBuilder<>(NAME, rows);
    names(sheet, rows, "Product", row -> labels.product(row.product()))
        .shaded(row -> Optional.of(isFirst(row) ? Shade.STRONG : Shade.FAINT));
    names(sheet, rows, "Description", row -> labels.description(row.product()))
        .shaded(row -> Optional.of(isFirst(row) ? Shade.STRONG : Shade.FAINT));
    names(sheet, rows, "Site", row -> labels.site(row.site()));
    sheet.text("Measure", Row::measure).width(MEASURE_WIDTH).frozen();
    int lastWeek = plan.problem().lastWeek();
    for (int week = 0; week <= lastWeek; week++) {
      addWeek(sheet, labels, week);
    }
    return sheet
        .rowsShaded(row -> Optional.of(Shade.BAND).filter(shade -> row.product() % 2 == 1))
        .rowsShaded(row -> Optional.of(Shade.BLOCK_START).filter(shade -> isFirst(row)))
        .legend(Shade.ALERT, "Red: demand is short.")
        .legend(
            Shade.CAUTION,
            plan.isLearned()
                ? "Amber: stock is below the safety time, or below half its buffer."
                : "Amber: stock is below the safety time.")
        .legend(Shade.ACCENT, "Violet: you overruled this release.")
        .remarks(
            List.of(
                "Releases and stock from "
                    + labels.weekText(0)
                    + " to "
                    + labels.weekText(lastWeek),
                "Weeks of cover says how long the closing stock would serve the following weeks if"
                    + " nothing more arrived. It is empty where there is no stock, or no later"
                    + " demand.",
                "To change a release, type on Plan and solve again. What you type here is not"
                    + " read."))
        .tab(Tab.MAIN)
        .printTableOnly()
        .build();
  }

  private static Stream<GridRows.Line> lines(WeeklyPlan plan, Labels labels) {
    Stream<GridRows.Line> planned =
        plan.releases().stream()
            .map(
                line ->
                    new GridRows.Line(
                        line.release().product(),
                        line.release().site(),
                        line.release().week(),
                        (double) line.release().quantity(),
                        line.reason() == ExplainedRelease.Reason.OVERRULED));
    Stream<GridRows.Line> dropped =
        plan.overrules().stream()
            .map(Overrule::line)
            .filter(line -> line.quantity() == 0)
            .map(
                line ->
                    new GridRows.Line(
                        line.product(), line.site(), labels.weeksAhead(line.week()), 0, true));
    return Stream.concat(planned, dropped);
  }

  private static boolean isFirst(Row row) {
    return row.measure().equals(GridRows.DEMAND);
  }

  private static SheetBuilder<Row> names(
      SheetBuilder<Row> sheet, List<Row> rows, String title, Function<Row, String> name) {
    int longest = rows.stream().map(name).mapToInt(String::length).max().orElse(0);
    return sheet
        .text(title, name)
        .width(Math.min(WIDEST_NAME, Math.max(NARROWEST_NAME, longest + 2)))
        .shaded(row -> Optional.of(Shade.FITTED).filter(shade -> longest + 2 > WIDEST_NAME));
  }

  private static void addWeek(SheetBuilder<Row> sheet, Labels labels, int week) {
    Value header = labels.week(week);
    int length =
        header instanceof Value.Text text
            ? text.text().length() + 2
            : header instanceof Value.Day ? 12 : 0;
    sheet
        .week(labels.weekText(week), header, row -> row.weeks().get(week).value())
        .width(Math.max(NARROWEST_WEEK, length))
        .shaded(
            row ->
                Optional.of(Shade.STRONG)
                    .filter(
                        shade ->
                            row.measure().equals(GridRows.CLOSING_STOCK)
                                && row.weeks().get(week).shade().isEmpty()))
        .shaded(row -> Optional.of(Shade.COLUMN_LINES))
        .shaded(row -> row.weeks().get(week).shade());
  }
}
