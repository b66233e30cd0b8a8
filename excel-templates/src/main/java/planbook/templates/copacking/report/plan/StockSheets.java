package planbook.templates.copacking.report.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import planbook.io.report.Chart;
import planbook.io.report.Chart.Mark;
import planbook.io.report.Chart.Tone;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.problem.StockWeek;
import planbook.models.copacking.result.WeeklyPlan;
import planbook.templates.copacking.input.Labels;
import planbook.templates.copacking.schema.ReadBackSheets;

/** The stock that a plan leads to. */
public final class StockSheets {
  static final String BY_WEEK = "Weekly totals";

  private record Entry(int product, int week, StockWeek stock) {}

  private StockSheets() {}

  /** Leaves out the weeks in which a product has no stock and nothing happens to it. */
  public static Sheet byProduct(WeeklyPlan plan, Labels labels) {
    List<Entry> entries = new ArrayList<>();
    List<List<StockWeek>> stock = plan.evaluation().stock();
    for (int product = 0; product < stock.size(); product++) {
      for (int week = 0; week < stock.get(product).size(); week++) {
        StockWeek now = stock.get(product).get(week);
        if (Math.abs(now.opening()) + now.arrivals() + now.demand() + now.safetyShortfall() > 0) {
          entries.add(new Entry(product, week, now));
        }
      }
    }
    SheetBuilder<Entry> sheet =
        new SheetBuilder<>(ReadBackSheets.PROJECTED_STOCK.name(), entries)
            .text("Product", entry -> labels.product(entry.product))
            .value("Week", entry -> labels.week(entry.week))
            .quantity("Opening stock", entry -> entry.stock.opening())
            .quantity("Arrivals", entry -> entry.stock.arrivals())
            .quantity("Demand", entry -> entry.stock.demand())
            .quantity("Lost", entry -> entry.stock.lost())
            .quantity("Closing stock", entry -> entry.stock.closing())
            .quantity("Safety shortfall", entry -> entry.stock.safetyShortfall());
    return (plan.hasProduct(Product::takesBackorders)
            ? sheet.quantity("Backlog", entry -> entry.stock.backlog())
            : sheet)
        .build();
  }

  public static Sheet byWeek(WeeklyPlan plan, Labels labels) {
    List<Integer> weeks = IntStream.rangeClosed(0, plan.problem().lastWeek()).boxed().toList();
    List<StockWeek> totals =
        weeks.stream()
            .map(
                week ->
                    plan.evaluation().stock().stream()
                        .map(product -> product.get(week))
                        .reduce(StockWeek.NOTHING, StockWeek::plus))
            .toList();
    Chart.Rows charted = new Chart.Rows(BY_WEEK, 0, weeks.size());
    SheetBuilder<Integer> sheet =
        new SheetBuilder<>(BY_WEEK, weeks)
            .value("Week", labels::week)
            .quantity("Arrivals", week -> totals.get(week).arrivals())
            .quantity("Demand", week -> totals.get(week).demand())
            .quantity("Served", week -> served(plan, week))
            .quantity("Lost", week -> totals.get(week).lost())
            .quantity("Closing stock", week -> totals.get(week).closing());
    List<Chart.Series> series =
        new ArrayList<>(
            List.of(
                charted.series("Served", Mark.COLUMN, Tone.MAIN),
                charted.series("Lost", Mark.COLUMN, Tone.ALERT),
                charted.series("Closing stock", Mark.LINE, Tone.CAUTION)));
    if (plan.hasProduct(Product::takesBackorders)) {
      sheet.quantity("Backlog", week -> totals.get(week).backlog());
      series.add(charted.series("Backlog", Mark.DASHED_LINE, Tone.ALERT));
    }
    return sheet
        .chart(new Chart("Demand and stock, all products", "Units", charted.column("Week"), series))
        .build();
  }

  /** With the backlog that the week clears. */
  private static double served(WeeklyPlan plan, int week) {
    StockWeek total =
        plan.evaluation().stock().stream()
            .map(product -> product.get(week))
            .reduce(StockWeek.NOTHING, StockWeek::plus);
    double waiting =
        plan.evaluation().stock().stream()
            .mapToDouble(product -> Math.max(0, -product.get(week).opening()))
            .sum();
    return total.demand() + waiting - total.lost() - total.backlog();
  }
}
