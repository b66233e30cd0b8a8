package planbook.models.copacking.solver.master;

import static planbook.models.copacking.input.Product.NO_SITE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.column.Column;
import planbook.models.copacking.solver.column.Schedule;
import planbook.models.copacking.solver.column.ScheduleCost;
import planbook.models.copacking.solver.simplex.SetProgram.Weighted;
import planbook.models.copacking.solver.state.SearchState;

/** The fractional quantities that the master LP gives one product, with ways to round them. */
public final class FractionalSchedule {
  private final WeeklyProblem problem;
  private final int productIndex;
  private final ProductProblem product;
  private final List<Weighted<Column>> mix;
  private final double[][] units;

  public FractionalSchedule(WeeklyProblem problem, int productIndex, List<Weighted<Column>> mix) {
    this.problem = problem;
    this.productIndex = productIndex;
    this.mix = mix;
    product = problem.product(productIndex);
    units = new double[problem.horizon()][problem.sites().size()];
    for (Weighted<Column> part : mix) {
      Schedule schedule = part.item().schedule();
      for (int week = 0; week < units.length; week++) {
        if (schedule.site()[week] != NO_SITE) {
          units[week][schedule.site()[week]] += part.weight() * (double) schedule.quantity()[week];
        }
      }
    }
  }

  /** The schedules of all products that mix several columns. */
  public static List<FractionalSchedule> allFractional(
      SearchState search, ColumnGeneration relaxation) {
    List<FractionalSchedule> fractionals = new ArrayList<>();
    for (int p = 0; p < search.products(); p++) {
      List<Weighted<Column>> mix = relaxation.mix(p);
      if (mix.size() > 1) {
        fractionals.add(new FractionalSchedule(search.problem, p, mix));
      }
    }
    return fractionals;
  }

  public int product() {
    return productIndex;
  }

  /** Heaviest first. */
  public List<Weighted<Column>> mix() {
    return mix;
  }

  public Schedule heaviest() {
    return mix.get(0).item().schedule();
  }

  /** At all sites together. */
  public double units(int week) {
    double sum = 0;
    for (double atSite : units[week]) {
      sum += atSite;
    }
    return sum;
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

  /** Whether it uses two sites in one week, or implies moves that its columns do not pay for. */
  public boolean mixesSites() {
    int[] sites = busiestSites();
    for (int week = 0; week < units.length; week++) {
      for (int site = 0; site < units[week].length; site++) {
        if (units[week][site] > 0 && site != sites[week]) {
          return true;
        }
      }
    }
    double moves = ScheduleCost.reallocationCost(problem, product, sites);
    return mix.stream()
        .anyMatch(
            part ->
                ScheduleCost.reallocationCost(problem, product, part.item().schedule().site())
                    < moves);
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

  /**
   * The nearest schedule of allowed quantities on the given sites. Rounding the running total keeps
   * demand covered.
   */
  public Schedule rounded(int[] sites) {
    Schedule schedule = Schedule.firmOnly(product, units.length);
    double wanted = 0;
    long made = 0;
    for (int week = 0; week < units.length; week++) {
      if (sites[week] != NO_SITE && product.isOpen(sites[week], week) && units(week) > 0) {
        wanted += units(week);
        long quantity = product.lots(sites[week]).nearest(wanted - (double) made);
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
    return allowed ? rounded(sites) : heaviest();
  }

  /** The weight of the columns for which the test holds. */
  public double share(Predicate<Schedule> test) {
    double share = 0;
    for (Weighted<Column> part : mix) {
      share += test.test(part.item().schedule()) ? part.weight() : 0;
    }
    return share;
  }
}
