package planbook.models.copacking.solver.master;

import static planbook.models.copacking.input.Product.NO_SITE;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.column.DiveRestriction;
import planbook.models.copacking.solver.column.Schedule;
import planbook.models.copacking.solver.column.ScheduleCost;
import planbook.models.copacking.solver.column.SurplusColumns;
import planbook.models.copacking.solver.state.SearchState;

/** The fractional quantities that the master LP gives one product, with ways to round them. */
public final class FractionalSchedule {
  private final WeeklyProblem problem;
  private final int productIndex;
  private final ProductProblem product;
  private final ColumnPool pool;
  private final double[][] units;
  private boolean hasSurplus;

  public FractionalSchedule(WeeklyProblem problem, int productIndex, ColumnPool pool) {
    this.problem = problem;
    this.productIndex = productIndex;
    this.pool = pool;
    product = problem.product(productIndex);
    units = new double[problem.horizon()][problem.sites().size()];
    for (ColumnPool.Weighted part : pool.mix()) {
      Schedule schedule = part.column().schedule();
      for (int week = 0; week < units.length; week++) {
        if (schedule.site()[week] != NO_SITE) {
          units[week][schedule.site()[week]] += part.weight() * (double) schedule.quantity()[week];
        }
      }
    }
  }

  /** The schedules of all products that mix several columns or make surplus. */
  public static List<FractionalSchedule> allFractional(
      SearchState search, ColumnGeneration relaxation) {
    Map<Integer, FractionalSchedule> fractionals = new TreeMap<>();
    Function<Integer, FractionalSchedule> create =
        p -> new FractionalSchedule(search.problem, p, relaxation.pool(p));
    for (int p = 0; p < search.products(); p++) {
      if (relaxation.pool(p).mix().size() > 1) {
        fractionals.put(p, create.apply(p));
      }
    }
    relaxation
        .surplusShifts()
        .forEach(
            (surplus, shifts) ->
                fractionals.computeIfAbsent(surplus.product(), create).addSurplus(surplus, shifts));
    return List.copyOf(fractionals.values());
  }

  private void addSurplus(SurplusColumns.Surplus surplus, double shifts) {
    units[surplus.week()][surplus.site()] += shifts * product.rate(surplus.site()).unitsPerShift();
    hasSurplus = true;
  }

  public int product() {
    return productIndex;
  }

  public ColumnPool pool() {
    return pool;
  }

  /** Whether the master LP makes surplus of this product. */
  public boolean hasSurplus() {
    return hasSurplus;
  }

  /** The load of all weeks and sites, in shifts. */
  public double shifts() {
    double shifts = 0;
    for (Rate rate : product.product().rates()) {
      for (double[] week : units) {
        shifts += week[rate.site()] / rate.unitsPerShift();
      }
    }
    return shifts;
  }

  /** The distance from the column with the largest weight, in shifts. */
  public double distanceFromHeaviest() {
    double shifts = 0;
    for (Rate rate : product.product().rates()) {
      for (int week = 0; week < units.length; week++) {
        double heaviest = (double) pool.heaviest().schedule().quantityAt(rate.site(), week);
        shifts += Math.abs(units[week][rate.site()] - heaviest) / rate.unitsPerShift();
      }
    }
    return shifts;
  }

  /** Whether it uses two sites in one week, or implies moves that its columns do not pay for. */
  public boolean mixesSites() {
    if (pool.restriction() != null) {
      return false;
    }
    int[] sites = busiestSites();
    for (int week = 0; week < units.length; week++) {
      for (int site = 0; site < units[week].length; site++) {
        if (units[week][site] > 0 && site != sites[week]) {
          return true;
        }
      }
    }
    double moves = ScheduleCost.reallocationCost(problem, product, sites);
    return pool.mix().stream().anyMatch(part -> part.column().cost().reallocation() < moves);
  }

  /** The site with the most units in each week, or {@code NO_SITE}. */
  public int[] busiestSites() {
    int[] sites = new int[units.length];
    for (int week = 0; week < units.length; week++) {
      sites[week] = NO_SITE;
      for (int site = 0; site < units[week].length; site++) {
        if (units[week][site] > (sites[week] == NO_SITE ? 0 : units[week][sites[week]])) {
          sites[week] = site;
        }
      }
    }
    return sites;
  }

  /**
   * Assigns a site to the weeks without one, adding no move. Between two sites, the product changes
   * over in the first week in which the later site has more units.
   */
  public int[] withEveryWeekAssigned(int[] sites) {
    int[] filled = sites.clone();
    int last = product.product().currentSite();
    for (int week = 0; week < filled.length; week++) {
      int next = NO_SITE;
      for (int later = week; later < filled.length && next == NO_SITE; later++) {
        next = sites[later];
      }
      if (next != NO_SITE
          && (last == NO_SITE || sites[week] == next || units[week][next] > units[week][last])) {
        last = next;
      }
      filled[week] = last;
    }
    return filled;
  }

  /** The nearest schedule on the given sites. Rounding the running total keeps demand covered. */
  public Schedule rounded(int[] sites) {
    Schedule schedule = Schedule.firmOnly(product, units.length);
    double wanted = 0;
    long made = 0;
    for (int week = 0; week < units.length; week++) {
      if (sites[week] != NO_SITE && product.isOpen(sites[week], week)) {
        wanted += Arrays.stream(units[week]).sum();
        long quantity = Math.round(wanted) - made;
        schedule = schedule.with(week, sites[week], quantity);
        made += quantity;
      }
    }
    return schedule;
  }

  /** The nearest schedule that the product may have. */
  public Schedule rounded() {
    int[] sites = busiestSites();
    boolean allowed = Double.isFinite(ScheduleCost.reallocationCost(problem, product, sites));
    return allowed ? rounded(sites) : pool.heaviest().schedule();
  }

  /** The part shift costs that rounding adds to what the master LP has counted. */
  public double unpaidPartShifts() {
    DiveRestriction restriction = pool.restriction();
    if (restriction != null && restriction.paysPartShifts()) {
      return 0;
    }
    double paid = 0;
    for (ColumnPool.Weighted part : pool.mix()) {
      paid += part.weight() * part.column().cost().partShifts();
    }
    return ScheduleCost.of(problem, productIndex, rounded()).partShifts() - paid;
  }
}
