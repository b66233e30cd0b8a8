package planbook.models.copacking.solver.column;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.WeeklyProblem;

/** What a dive or a branch allows of one product's releases that are not firm. It is immutable. */
public final class Restriction {
  /** A release at a site, in a range of weeks with both ends included. */
  public record Visit(int site, int from, int to) {
    public boolean isMadeBy(Schedule schedule) {
      for (int week = from; week <= to; week++) {
        if (schedule.site()[week] == site) {
          return true;
        }
      }
      return false;
    }
  }

  /** Which quantities a week may have. */
  public enum Shifts {
    ANY,
    /** Whole shifts, or nothing. */
    WHOLE,
    /** Any, but the part shift cost is due in each case. */
    PART_PAID
  }

  /** The pricing keeps a bit for each visit. */
  public static final int MOST_VISITS = 30;

  private static final long ALL_SITES = -1;

  /** By week, a bit for each site that is allowed. The input has at most 50 sites. */
  private final long[] sites;

  private final long[] least;
  private final long[] most;
  private final Shifts[] shifts;

  /** By week, whether the change cost is due even for the last plan's own line. */
  private final boolean[] changePaid;

  private final List<Visit> visits;

  private Restriction(
      long[] sites,
      long[] least,
      long[] most,
      Shifts[] shifts,
      boolean[] changePaid,
      List<Visit> visits) {
    this.changePaid = changePaid;
    this.sites = sites;
    this.least = least;
    this.most = most;
    this.shifts = shifts;
    this.visits = visits;
  }

  public static Restriction none(int horizon) {
    Restriction none =
        new Restriction(
            new long[horizon],
            new long[horizon],
            new long[horizon],
            new Shifts[horizon],
            new boolean[horizon],
            List.of());
    Arrays.fill(none.sites, ALL_SITES);
    Arrays.fill(none.most, Long.MAX_VALUE);
    Arrays.fill(none.shifts, Shifts.ANY);
    return none;
  }

  private Restriction copy(List<Visit> newVisits) {
    return new Restriction(
        sites.clone(), least.clone(), most.clone(), shifts.clone(), changePaid.clone(), newVisits);
  }

  /** No release at that site in those weeks. */
  public Restriction avoiding(Visit visit) {
    Restriction next = copy(visits);
    for (int week = visit.from; week <= visit.to; week++) {
      next.sites[week] &= ~(1L << visit.site);
    }
    return next;
  }

  /** Has no effect beyond {@link #MOST_VISITS}. */
  public Restriction visiting(Visit visit) {
    return visits.size() == MOST_VISITS
        ? this
        : copy(Stream.concat(visits.stream(), Stream.of(visit)).toList());
  }

  /** A release at this site in a week without a firm row. */
  public Restriction releasing(int site, int week) {
    Restriction next = between(week, 1, Long.MAX_VALUE);
    next.sites[week] &= 1L << site;
    return next;
  }

  /** A lower limit above 0 asks for a release. */
  public Restriction between(int week, long atLeast, long atMost) {
    Restriction next = copy(visits);
    next.least[week] = Math.max(least[week], atLeast);
    next.most[week] = Math.min(most[week], atMost);
    return next;
  }

  public Restriction with(int week, Shifts allowed) {
    Restriction next = between(week, allowed == Shifts.PART_PAID ? 1 : 0, Long.MAX_VALUE);
    next.shifts[week] = allowed;
    return next;
  }

  public Restriction payingChange(int week) {
    Restriction next = copy(visits);
    next.changePaid[week] = true;
    return next;
  }

  public boolean paysChange(int week) {
    return changePaid[week];
  }

  /** Only the given site in each week, and nothing in a week without one. */
  public Restriction onlyAt(int[] siteByWeek) {
    Restriction next = copy(visits);
    for (int week = 0; week < sites.length; week++) {
      next.sites[week] &= siteByWeek[week] == Product.NO_SITE ? 0 : 1L << siteByWeek[week];
    }
    return next;
  }

  /**
   * The same, and each move on that way must be made, so that a mix of the remaining schedules has
   * no further ones. That holds for the first {@link #MOST_VISITS} moves.
   */
  public Restriction toSites(int[] siteByWeek, int currentSite) {
    Restriction next = onlyAt(siteByWeek);
    for (int from = 0, to = 0; from < sites.length; from = ++to) {
      while (to + 1 < sites.length && siteByWeek[to + 1] == siteByWeek[from]) {
        to++;
      }
      int site = siteByWeek[from];
      boolean moves =
          site != Product.NO_SITE
              && (from > 0 || (currentSite != Product.NO_SITE && currentSite != site));
      next =
          moves && !visits.contains(new Visit(site, from, to))
              ? next.visiting(new Visit(site, from, to))
              : next;
    }
    return next;
  }

  /**
   * In the chosen weeks, the releases of a schedule and no others. Their quantities stay free,
   * unless they save a part shift or change cost. A mix of the schedules that remain has no further
   * fixed costs in those weeks.
   */
  public Restriction toReleasesOf(
      WeeklyProblem problem, ProductProblem product, Schedule schedule, IntPredicate chosen) {
    Restriction next = copy(visits);
    for (int week = 0; week < sites.length; week++) {
      int site = schedule.site()[week];
      long quantity = schedule.quantity()[week];
      if (!chosen.test(week) || product.firmQuantity(week) > 0) {
        continue;
      }
      next.sites[week] = quantity == 0 ? 0 : 1L << site;
      next.least[week] = Math.min(quantity, 1);
      next.most[week] = Long.MAX_VALUE;
      next.shifts[week] = Shifts.ANY;
      boolean kept = schedule.keepsLastLine(product, week);
      next.changePaid[week] = !kept && product.changeCost(week) > 0;
      if (kept) {
        next.least[week] = quantity;
        next.most[week] = quantity;
      } else if (quantity > 0
          && problem.site(site).site().costs().partShift() > 0
          && product.wholeShiftUnits(site) != 1) {
        if (product.isPartShift(site, quantity)) {
          next.shifts[week] = Shifts.PART_PAID;
        } else {
          next.least[week] = quantity;
          next.most[week] = quantity;
        }
      }
    }
    return next;
  }

  /** That schedule and no other. */
  public static Restriction to(ProductProblem product, Schedule schedule) {
    Restriction only = none(schedule.site().length).onlyAt(schedule.site());
    for (int week = 0; week < only.sites.length; week++) {
      only.most[week] = schedule.quantity()[week] - product.firmQuantity(week);
      only.least[week] = only.most[week];
    }
    return only;
  }

  /** The same without anything that asks for a release. */
  public Restriction withoutDemands() {
    Restriction next = copy(List.of());
    Arrays.fill(next.least, 0);
    Arrays.fill(next.changePaid, false);
    Arrays.fill(next.shifts, Shifts.ANY);
    return next;
  }

  /** The releases that it asks for at a known site, at their smallest. */
  public Schedule smallestSchedule(ProductProblem product) {
    Schedule smallest = Schedule.firmOnly(product, sites.length);
    for (int week = 0; week < sites.length; week++) {
      if (least[week] > 0 && Long.bitCount(sites[week]) == 1) {
        int site = Long.numberOfTrailingZeros(sites[week]);
        smallest = smallest.with(week, site, product.lots(site).atLeast(least[week]));
      }
    }
    return smallest;
  }

  public boolean allows(int site, int week) {
    return (sites[week] >> site & 1) != 0 && most[week] > 0;
  }

  public long least(int week) {
    return least[week];
  }

  public long most(int week) {
    return most[week];
  }

  public Shifts shifts(int week) {
    return shifts[week];
  }

  public List<Visit> visits() {
    return visits;
  }

  /** Whether no more than one schedule is left. */
  public boolean isFixed() {
    for (int week = 0; week < sites.length; week++) {
      if (sites[week] != 0
          && most[week] > 0
          && (least[week] < most[week] || Long.bitCount(sites[week]) > 1)) {
        return false;
      }
    }
    return true;
  }

  /**
   * The column's cost, with the part shifts and changes that are due in any case; infinite if it is
   * not allowed.
   */
  public double costOf(WeeklyProblem problem, ProductProblem product, Column column) {
    Schedule schedule = column.schedule();
    double cost = column.cost();
    for (int week = 0; week < sites.length; week++) {
      int site = schedule.site()[week];
      long quantity = schedule.quantity()[week] - product.firmQuantity(week);
      if (quantity < least[week]
          || quantity > most[week]
          || (quantity > 0
              && (!allows(site, week)
                  || (shifts[week] == Shifts.WHOLE && product.isPartShift(site, quantity))))) {
        return Double.POSITIVE_INFINITY;
      }
      cost +=
          changePaid[week] && schedule.keepsLastLine(product, week) ? product.changeCost(week) : 0;
      if (shifts[week] == Shifts.PART_PAID && !product.isPartShift(site, quantity)) {
        cost += problem.site(site).site().costs().partShift();
      }
    }
    for (Visit visit : visits) {
      if (!visit.isMadeBy(schedule)) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return cost;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Restriction that
        && Arrays.equals(sites, that.sites)
        && Arrays.equals(least, that.least)
        && Arrays.equals(most, that.most)
        && Arrays.equals(shifts, that.shifts)
        && Arrays.equals(changePaid, that.changePaid)
        && visits.equals(that.visits);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(sites) * 31 + Arrays.hashCode(least);
  }
}
