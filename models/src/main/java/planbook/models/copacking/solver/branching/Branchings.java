package planbook.models.copacking.solver.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.column.Restriction;
import planbook.models.copacking.solver.column.Restriction.Shifts;
import planbook.models.copacking.solver.column.Restriction.Visit;
import planbook.models.copacking.solver.master.FractionalSchedule;

/**
 * Lists the ways to branch on one product's mix. Two schedules that differ give at least one,
 * unless one of them has next to no weight.
 */
final class Branchings {
  private static final double WHOLE = 1e-6;

  private final WeeklyProblem problem;
  private final FractionalSchedule mix;
  private final ProductProblem product;
  private final Restriction restriction;
  private final List<Branching> found = new ArrayList<>();

  private Branchings(WeeklyProblem problem, FractionalSchedule mix, Restriction restriction) {
    this.problem = problem;
    this.mix = mix;
    this.restriction = restriction;
    product = problem.product(mix.product());
  }

  static List<Branching> of(
      WeeklyProblem problem, FractionalSchedule mix, Restriction restriction) {
    Branchings ways = new Branchings(problem, mix, restriction);
    boolean mixesSites = mix.mixesSites();
    for (Rate rate : ways.product.product().rates()) {
      if (mixesSites && restriction.visits().size() < Restriction.MOST_VISITS) {
        ways.visits(rate.site());
      }
      for (int week = 0; week < problem.horizon(); week++) {
        ways.release(rate.site(), week);
      }
    }
    int[] sites = mix.busiestSites();
    for (int week = 0; week < sites.length; week++) {
      if (sites[week] != Product.NO_SITE && ways.product.firmQuantity(week) == 0) {
        ways.partShift(sites[week], week);
        ways.change(week);
        ways.quantity(sites[week], week);
      }
    }
    return ways.found;
  }

  /**
   * Whether the product comes to a site by some week, and whether it is there from some week on.
   */
  private void visits(int site) {
    int last = problem.horizon() - 1;
    Set<Visit> visits = new LinkedHashSet<>();
    double[] byWeek = new double[last + 1];
    double[] fromWeek = new double[last + 1];
    Arrays.setAll(byWeek, week -> mix.share(new Visit(site, 0, week)::isMadeBy));
    Arrays.setAll(fromWeek, week -> mix.share(new Visit(site, week, last)::isMadeBy));
    for (int from = 0, to = 0; from <= last; from = ++to) {
      while (to < last && byWeek[to + 1] == byWeek[from]) {
        to++;
      }
      visits.add(new Visit(site, 0, to == last ? last : (from + to + 1) / 2));
    }
    for (int from = 0, to = 0; from <= last; from = ++to) {
      while (to < last && fromWeek[to + 1] == fromWeek[from]) {
        to++;
      }
      visits.add(new Visit(site, from == 0 ? 0 : (from + to) / 2, last));
    }
    for (Visit visit : visits) {
      double share = mix.share(visit::isMadeBy);
      if (isFractional(share)) {
        add(
            Branching.Kind.VISIT,
            visit,
            restriction.avoiding(visit),
            restriction.visiting(visit),
            share,
            problem.rules().reallocationCost() * (visit.to() - visit.from() + 1) / (last + 1)
                + fixedCharges(site));
      }
    }
  }

  private void release(int site, int week) {
    double share = mix.share(schedule -> schedule.site()[week] == site);
    if (isFractional(share)) {
      Visit visit = new Visit(site, week, week);
      add(
          Branching.Kind.RELEASE,
          visit,
          restriction.avoiding(visit),
          restriction.releasing(site, week),
          share,
          fixedCharges(site));
    }
  }

  private void partShift(int site, int week) {
    double charge = problem.site(site).site().costs().partShift();
    double share =
        mix.share(
            schedule ->
                schedule.site()[week] != Product.NO_SITE
                    && product.isPartShift(schedule.site()[week], schedule.quantity()[week]));
    if (charge > 0
        && restriction.shifts(week) == Shifts.ANY
        && isFractional(share)
        && isFractional(share + mix.share(schedule -> schedule.quantity()[week] == 0))) {
      add(
          Branching.Kind.PART_SHIFT,
          new Visit(site, week, week),
          restriction.with(week, Shifts.WHOLE),
          restriction.with(week, Shifts.PART_PAID),
          share,
          charge);
    }
  }

  private void change(int week) {
    double share = mix.share(schedule -> schedule.keepsLastLine(product, week));
    if (!restriction.paysChange(week) && isFractional(share)) {
      int site = product.lastLines().site()[week];
      long quantity = product.lastLines().quantity()[week];
      add(
          Branching.Kind.CHANGE,
          new Visit(site, week, week),
          restriction.payingChange(week),
          restriction.releasing(site, week).between(week, quantity, quantity),
          share,
          product.changeCost(week));
    }
  }

  private void quantity(int site, int week) {
    double units = mix.units(week);
    long highest =
        mix.mix().stream()
            .mapToLong(part -> part.item().schedule().quantity()[week])
            .max()
            .orElse(0);
    long split = Math.min(highest - 1, (long) (units + WHOLE));
    double share = mix.share(schedule -> schedule.quantity()[week] > split);
    if (isFractional(share) && mix.share(schedule -> schedule.quantity()[week] == 0) == 0) {
      boolean wholeShifts =
          mix.share(schedule -> product.isPartShift(site, schedule.quantity()[week])) == 0
              && restriction.shifts(week) != Shifts.PART_PAID;
      double off = Math.abs((double) product.lots(site).nearest(units) - units);
      add(
          Branching.Kind.QUANTITY,
          new Visit(site, week, week),
          restriction.between(week, 0, split),
          restriction.between(week, split + 1, Long.MAX_VALUE),
          share,
          (wholeShifts ? problem.site(site).site().costs().partShift() : 0)
              + off * (product.rate(site).unitCost() + product.product().costs().stock()));
    }
  }

  private double fixedCharges(int site) {
    return problem.site(site).site().costs().partShift()
        + product.lastLines().highestChangeCost()
        + product.lots(site).setupCost()
        + (double) product.lots(site).smallest() * product.product().costs().stock();
  }

  private static boolean isFractional(double share) {
    return share > WHOLE && share < 1 - WHOLE;
  }

  private void add(
      Branching.Kind kind,
      Visit where,
      Restriction down,
      Restriction up,
      double share,
      double guess) {
    found.add(new Branching(new Branching.Key(mix.product(), kind, where), down, up, share, guess));
  }
}
