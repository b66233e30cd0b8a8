package planbook.models.copacking.solver.rounding;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.problem.PlannedRelease;
import planbook.models.copacking.problem.SiteContract;
import planbook.models.copacking.solver.column.CapacityRows;
import planbook.models.copacking.solver.column.Column;
import planbook.models.copacking.solver.column.Schedule;
import planbook.models.copacking.solver.column.ScheduleCost;
import planbook.models.copacking.solver.master.ColumnGeneration;
import planbook.models.copacking.solver.master.FractionalSchedule;
import planbook.models.copacking.solver.state.Incumbent;
import planbook.models.copacking.solver.state.SearchState;

/** A whole plan under construction: one schedule per product, with the loads they add up to. */
public final class CandidatePlan {
  /** A change of one release, with what it does to the load and to the product's cost. */
  record Change(int product, Schedule schedule, double shifts, double cost) {}

  private final SearchState search;
  private final Column[] columns;
  private final double[] loads;

  CandidatePlan(SearchState search, Column[] columns) {
    this.search = search;
    this.columns = columns.clone();
    loads = new double[search.rows.count()];
    for (Column column : columns) {
      column.addLoads(loads, 1);
    }
  }

  /** Rounds the LP solution product by product. The loads may break limits. */
  static CandidatePlan nearest(SearchState search, ColumnGeneration relaxation) {
    Column[] columns = new Column[search.products()];
    Arrays.setAll(columns, p -> relaxation.pool(p).heaviest());
    for (FractionalSchedule fractional : FractionalSchedule.allFractional(search, relaxation)) {
      columns[fractional.product()] = relaxation.column(fractional.product(), fractional.rounded());
    }
    return new CandidatePlan(search, columns);
  }

  public static CandidatePlan of(SearchState search, List<PlannedRelease> releases) {
    CandidatePlan plan = nearest(search, new ColumnGeneration(search));
    releases.forEach(
        r ->
            plan.set(
                r.product(), plan.schedule(r.product()).with(r.week(), r.site(), r.quantity())));
    return plan;
  }

  CandidatePlan copy() {
    return new CandidatePlan(search, columns);
  }

  Schedule schedule(int product) {
    return columns[product].schedule();
  }

  void set(int product, Schedule schedule) {
    columns[product].addLoads(loads, -1);
    columns[product] = Column.of(search.problem, search.rows, product, schedule);
    columns[product].addLoads(loads, 1);
  }

  /** What the product's own cost would change by; infinite for a move that it may not make. */
  double extraCost(int product, Schedule schedule) {
    return ScheduleCost.of(search.problem, product, schedule).total()
        - columns[product].cost().total();
  }

  /** Empty when it changes nothing or is not allowed. The release must be adjustable. */
  Optional<Change> change(int product, int site, int week, long units) {
    long quantity = schedule(product).quantity()[week] + units;
    if (units == 0 || quantity < 0) {
      return Optional.empty();
    }
    Schedule changed = schedule(product).with(week, site, quantity);
    double shifts = units / search.problem.product(product).rate(site).unitsPerShift();
    double cost = extraCost(product, changed);
    return Double.isFinite(cost)
        ? Optional.of(new Change(product, changed, shifts, cost))
        : Optional.empty();
  }

  /** Whether the product's quantity at this site and week can change without touching another. */
  boolean isAdjustable(int product, int site, int week) {
    int now = schedule(product).site()[week];
    return (now == site || now == Product.NO_SITE)
        && search.problem.product(product).isOpen(site, week);
  }

  double load(int row) {
    return loads[row];
  }

  /** A copy of the site's loads, by week. */
  double[] loads(int site) {
    int first = search.rows.siteRow(site, 0);
    return Arrays.copyOfRange(loads, first, first + search.problem.site(site).weeks());
  }

  /** The shifts left for the product's technology. */
  double technologyRoom(int product, int site, int week) {
    int row = search.rows.technologyRow(product, site, week);
    return row == CapacityRows.NONE
        ? Double.POSITIVE_INFINITY
        : search.rows.technologyLimit(product, site) - loads[row];
  }

  public double cost() {
    double cost = 0;
    for (Column column : columns) {
      cost += column.cost().total();
    }
    for (int site = 0; site < search.problem.sites().size(); site++) {
      SiteContract contract = search.problem.site(site);
      for (int week = 0; week < contract.weeks(); week++) {
        double load = loads[search.rows.siteRow(site, week)];
        cost += contract.overMaxCost(week, load) + contract.underMinCost(week, load);
      }
    }
    return cost;
  }

  /** Makes this plan, which must be feasible, the search's incumbent if it is the best so far. */
  public void submit() {
    search.submit(new Incumbent(List.of(columns), cost()));
  }
}
