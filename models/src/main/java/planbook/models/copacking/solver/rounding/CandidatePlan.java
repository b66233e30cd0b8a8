package planbook.models.copacking.solver.rounding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.problem.SiteContract;
import planbook.models.copacking.solver.column.Column;
import planbook.models.copacking.solver.column.Schedule;
import planbook.models.copacking.solver.column.ScheduleCost;
import planbook.models.copacking.solver.column.SharedResources;
import planbook.models.copacking.solver.master.ColumnGeneration;
import planbook.models.copacking.solver.master.FractionalSchedule;
import planbook.models.copacking.solver.state.Incumbent;
import planbook.models.copacking.solver.state.SearchState;

/**
 * A whole plan under construction: one schedule per product, with what they take of the shared
 * resources.
 */
public final class CandidatePlan {
  /** A change of one release, with what it does to the load and to the product's cost. */
  record Change(int product, Schedule schedule, double shifts, double cost) {}

  private final SearchState search;
  private final Column[] columns;
  private final double[] used;

  public CandidatePlan(SearchState search, List<Column> columns) {
    this.search = search;
    this.columns = columns.toArray(Column[]::new);
    used = new double[search.resources.count()];
    for (Column column : columns) {
      column.use().addTo(used, 1);
    }
  }

  /** Rounds the LP solution product by product. It may break limits. */
  static CandidatePlan nearest(SearchState search, ColumnGeneration relaxation) {
    List<Column> columns = new ArrayList<>();
    for (int p = 0; p < search.products(); p++) {
      var mix = relaxation.mix(p);
      columns.add(
          mix.size() == 1
              ? mix.get(0).item()
              : search.column(p, new FractionalSchedule(search.problem, p, mix).rounded()));
    }
    return new CandidatePlan(search, columns);
  }

  /** The firm rows and nothing else. */
  public static CandidatePlan firmOnly(SearchState search) {
    return of(search, p -> Schedule.firmOnly(search.problem.product(p), search.problem.horizon()));
  }

  /** The last plan, as far as each product may still follow it. Together they may break limits. */
  public static CandidatePlan ofLastPlan(SearchState search) {
    return of(
        search,
        p ->
            Schedule.ofLastPlan(
                search.problem, search.problem.product(p), search.resources.caps().of(p)));
  }

  public static CandidatePlan of(SearchState search, IntFunction<Schedule> schedules) {
    return new CandidatePlan(
        search,
        IntStream.range(0, search.products())
            .mapToObj(p -> search.column(p, schedules.apply(p)))
            .toList());
  }

  public CandidatePlan copy() {
    return new CandidatePlan(search, Arrays.asList(columns));
  }

  public Column column(int product) {
    return columns[product];
  }

  public Schedule schedule(int product) {
    return columns[product].schedule();
  }

  void set(int product, Schedule schedule) {
    set(product, search.column(product, schedule));
  }

  public void set(int product, Column column) {
    columns[product].use().addTo(used, -1);
    columns[product] = column;
    column.use().addTo(used, 1);
  }

  /** What the product's own cost would change by; infinite for a move that it may not make. */
  double extraCost(int product, Schedule schedule) {
    search.addWork(10L * schedule.site().length);
    return ScheduleCost.of(search.problem, product, schedule) - columns[product].cost();
  }

  /**
   * Empty when it changes nothing or needs a move that is not allowed. The release must be
   * adjustable.
   */
  Optional<Change> change(int product, int site, int week, long quantity) {
    long now = schedule(product).quantity()[week];
    if (quantity == now) {
      return Optional.empty();
    }
    Schedule changed = schedule(product).with(week, site, quantity);
    Rate rate = search.problem.product(product).rate(site);
    double cost = extraCost(product, changed);
    return Double.isFinite(cost)
        ? Optional.of(
            new Change(
                product, changed, rate.shifts((double) quantity) - rate.shifts((double) now), cost))
        : Optional.empty();
  }

  /** Whether the product's quantity at this site and week can change without touching another. */
  boolean isAdjustable(int product, int site, int week) {
    int now = schedule(product).site()[week];
    return (now == site || now == Product.NO_SITE)
        && search.problem.product(product).isOpen(site, week);
  }

  /** What the plan takes from a row. */
  double used(int row) {
    return used[row];
  }

  /** What is left of a technology or a material; negative if too much is used. */
  public double room(int row) {
    return search.resources.limit(row) + 0.9 * search.resources.tolerance(row) - used[row];
  }

  public boolean keepsLimits() {
    for (int row = search.resources.firstLimitedRow(); row < used.length; row++) {
      if (room(row) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether it keeps the contracts too. */
  public boolean isFeasible() {
    for (int site = 0; site < search.problem.sites().size(); site++) {
      SiteContract contract = search.problem.site(site);
      double[] loads = loads(site);
      for (int week = 0; week < loads.length; week++) {
        double before = contract.loadBefore(week, loads);
        if (loads[week]
                > Math.min(
                        contract.band(week).ceiling(),
                        contract.rampLimit(week).highestAfter(before))
                    + LoadRepair.SLACK
            || loads[week] < contract.rampLimit(week).lowestAfter(before) - LoadRepair.SLACK) {
          return false;
        }
      }
    }
    return keepsLimits();
  }

  /** A copy of the site's loads, by week. */
  double[] loads(int site) {
    int first = search.resources.siteRow(site, 0);
    return Arrays.copyOfRange(used, first, first + search.problem.site(site).weeks());
  }

  /**
   * The largest allowed quantity that the technology, the materials and these extra shifts leave
   * room for. Never less than the present one.
   */
  long mostUnits(int product, int site, int week, double extraShifts) {
    long now = schedule(product).quantity()[week];
    Rate rate = search.problem.product(product).rate(site);
    int technology = search.resources.technologyRow(product, site, week);
    double most =
        (double)
            rate.unitsIn(
                rate.shifts((double) now)
                    + (technology == SharedResources.NONE
                        ? extraShifts
                        : Math.min(extraShifts, room(technology))));
    most = Math.min(most, (double) search.resources.caps().of(product, week));
    for (SharedResources.MaterialUse use : search.resources.materialUses(product)) {
      most =
          use.lastWeek() < week
              ? most
              : Math.min(most, (double) now + room(use.row()) / use.perUnit());
    }
    return Math.max(now, rate.lots().atMost((long) most));
  }

  /**
   * The most that the product could release up to each week beyond its firm rows, with the
   * materials that the others leave.
   */
  public long[] capsOf(int product) {
    long[] caps = search.resources.caps().of(product).clone();
    long[] released = schedule(product).releasedUpTo(search.problem.product(product));
    for (SharedResources.MaterialUse use : search.resources.materialUses(product)) {
      caps[use.lastWeek()] =
          Math.min(
              caps[use.lastWeek()],
              released[use.lastWeek()] + (long) Math.min(1e17, room(use.row()) / use.perUnit()));
    }
    for (int week = caps.length - 1; week > 0; week--) {
      caps[week - 1] = Math.min(caps[week - 1], caps[week]);
    }
    return caps;
  }

  /**
   * The smallest allowed quantity that takes no more than these shifts off the load. Never more
   * than the present one.
   */
  long leastUnits(int product, int site, int week, double spareShifts) {
    long now = schedule(product).quantity()[week];
    Rate rate = search.problem.product(product).rate(site);
    return Math.min(now, unitsToFill(rate, rate.shifts((double) now) - spareShifts));
  }

  /** The smallest allowed quantity that takes at least these shifts. */
  static long unitsToFill(Rate rate, double shifts) {
    return shifts <= 0
        ? 0
        : rate.lots()
            .atLeast(
                (long)
                    Math.max(
                        1,
                        Math.min(
                            1e17,
                            Math.ceil(
                                (shifts - rate.lots().setupShifts()) * rate.unitsPerShift()))));
  }

  public double cost() {
    double cost = 0;
    for (Column column : columns) {
      cost += column.cost();
    }
    for (int site = 0; site < search.problem.sites().size(); site++) {
      SiteContract contract = search.problem.site(site);
      for (int week = 0; week < contract.weeks(); week++) {
        double load = used[search.resources.siteRow(site, week)];
        cost += contract.loadCost(week, load);
      }
    }
    return cost;
  }

  /** Makes this plan, which must be feasible, the search's incumbent if it is the best so far. */
  public void submit() {
    search.submit(asIncumbent());
  }

  public Incumbent asIncumbent() {
    return new Incumbent(List.of(columns), cost());
  }
}
