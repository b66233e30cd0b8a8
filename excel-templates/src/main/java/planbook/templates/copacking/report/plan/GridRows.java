package planbook.templates.copacking.report.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import planbook.io.report.Format;
import planbook.io.report.Shade;
import planbook.io.report.Value;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.StockWeek;
import planbook.models.copacking.result.WeeklyPlan;

/** One product's rows on Grid. */
final class GridRows {
  static final String DEMAND = "Demand";
  static final String CLOSING_STOCK = "Closing stock";

  /** Stock this close to the safety stock has a cover that rounds to the safety time's. */
  private static final double NEAR_SAFETY_STOCK = 0.95;

  /** A buffer is there to be used, so only one that has shrunk to this share is low. */
  private static final double LOW_BUFFER = 0.5;

  /** What would show as 0. */
  private static final double NOTHING = 0.5;

  /** One week's cell. */
  record Entry(Value value, Optional<Shade> shade) {
    static final Entry EMPTY = new Entry(Value.BLANK, Optional.empty());

    static Entry units(double units, Optional<Shade> shade) {
      return new Entry(Value.of(units, Format.WHOLE), shade);
    }

    static Entry unlessZero(double units, Optional<Shade> shade) {
      return units < NOTHING ? EMPTY : units(units, shade);
    }
  }

  /** A line of Plan. One that the planner has dropped has no units. */
  record Line(int product, int site, int week, double units, boolean overruled) {}

  record Row(int product, int site, String measure, List<Entry> weeks) {
    boolean isEmpty() {
      return weeks.stream().allMatch(Entry.EMPTY::equals);
    }
  }

  private final int product;
  private final ProductProblem problem;
  private final List<StockWeek> stock;

  /** In the plan's weeks, and then in the weeks after it. */
  private final double[] demand;

  GridRows(WeeklyPlan plan, int product) {
    this.product = product;
    problem = plan.problem().product(product);
    stock = plan.evaluation().stock().get(product);
    demand =
        DoubleStream.concat(
                stock.stream().mapToDouble(StockWeek::demand),
                Arrays.stream(plan.demandAfter(product)))
            .toArray();
  }

  /** A product with no demand, stock or releases has only its first row. */
  List<Row> of(List<Line> releases) {
    List<Row> rows = new ArrayList<>();
    rows.add(row(DEMAND, week -> Entry.unlessZero(demand[week], Optional.empty())));
    releases.stream()
        .collect(Collectors.groupingBy(Line::site, TreeMap::new, Collectors.toList()))
        .forEach((site, own) -> rows.add(row(site, "Releases", week -> released(own, week))));
    if (releases.isEmpty()) {
      rows.add(row("Releases", week -> Entry.EMPTY));
    }
    rows.add(
        row("Arrivals", week -> Entry.unlessZero(stock.get(week).arrivals(), Optional.empty())));
    rows.add(row(CLOSING_STOCK, this::closing));
    rows.add(row("Weeks of cover", this::cover));
    Row missing = row("Short", week -> Entry.unlessZero(missing(week), Optional.of(Shade.ALERT)));
    if (!missing.isEmpty()) {
      rows.add(missing);
    }
    return rows.stream().allMatch(Row::isEmpty) ? rows.subList(0, 1) : rows;
  }

  private Row row(String measure, IntFunction<Entry> entry) {
    return row(Product.NO_SITE, measure, entry);
  }

  private Row row(int site, String measure, IntFunction<Entry> entry) {
    return new Row(
        product, site, measure, IntStream.range(0, stock.size()).mapToObj(entry).toList());
  }

  private static Entry released(List<Line> releases, int week) {
    List<Line> now = releases.stream().filter(line -> line.week == week).toList();
    double units = now.stream().mapToDouble(Line::units).sum();
    return now.stream().anyMatch(Line::overruled)
        ? Entry.units(units, Optional.of(Shade.ACCENT))
        : Entry.unlessZero(units, Optional.empty());
  }

  /** Lost in this week, or still waiting at its close. */
  private double missing(int week) {
    return stock.get(week).lost() + stock.get(week).backlog();
  }

  /** A stock of 0 is shown only in a week with demand or a backlog. */
  private Entry closing(int week) {
    double units = stock.get(week).closing();
    if (missing(week) >= NOTHING) {
      return Entry.units(units, Optional.of(Shade.ALERT));
    }
    return units < NOTHING && demand[week] >= NOTHING
        ? Entry.units(units, Optional.of(Shade.FAINT))
        : Entry.unlessZero(units, Optional.empty());
  }

  private Entry cover(int week) {
    double units = stock.get(week).closing();
    double[] later = Arrays.copyOfRange(demand, week + 1, demand.length);
    if (Arrays.stream(later).sum() < NOTHING) {
      return Entry.EMPTY;
    }
    double weeks = weeksServed(units, later);
    Value value = Value.of(weeks, Format.TENTHS);
    if (units + NOTHING
        < Math.max(
            NEAR_SAFETY_STOCK * problem.safetyStock(week), LOW_BUFFER * problem.buffer(week))) {
      return new Entry(value, Optional.of(Shade.CAUTION));
    }
    // Cover below the safety time that is not low comes from a plan that runs down at its end.
    boolean runsDown =
        weeks < NEAR_SAFETY_STOCK * (problem.product().safetyTime() - 1)
            && week + problem.product().safetyTime() > stock.size();
    return units < NOTHING || runsDown ? Entry.EMPTY : new Entry(value, Optional.empty());
  }

  /**
   * How long the units last without further arrivals. Units that outlast all the demand count at
   * its weekly average.
   */
  private static double weeksServed(double units, double[] demand) {
    double left = units;
    int weeks = 0;
    for (int week = 0; week < demand.length; week++) {
      if (demand[week] > 0 && left <= demand[week] + 1e-6) {
        return week + Math.max(0, left) / demand[week];
      }
      left -= demand[week];
      weeks = demand[week] > 0 ? week + 1 : weeks;
    }
    return weeks * units / Arrays.stream(demand).sum();
  }
}
