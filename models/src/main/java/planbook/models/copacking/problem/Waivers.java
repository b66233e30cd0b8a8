package planbook.models.copacking.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Overrule;
import planbook.models.copacking.input.Release;

/**
 * Finds the ceilings and ramp limits that must give way to overrules, and to releases that a site
 * has agreed to.
 */
final class Waivers {
  private record SiteWeek(int site, int week) {}

  private final Set<SiteWeek> agreed = new HashSet<>();
  private final Set<SiteWeek> overruled = new HashSet<>();
  private final Set<Integer> overruledWeeks = new HashSet<>();
  private final List<Waiver> found = new ArrayList<>();
  private WeeklyProblem problem;

  private Waivers(CopackingInput input, WeeklyProblem strict) {
    problem = strict;
    input.released().stream()
        .filter(Release::limitsWaived)
        .forEach(
            row -> agreed.add(new SiteWeek(row.site(), row.week().since(input.currentWeek()))));
    for (Overrule overrule : input.lastPlan().overrules()) {
      int week = overrule.week().since(input.currentWeek());
      overruledWeeks.add(week);
      if (overrule.line().quantity() > 0) {
        overruled.add(new SiteWeek(overrule.line().site(), week));
      }
    }
  }

  /** The problem with those limits set aside. Conflicts among other rows and terms remain. */
  static WeeklyProblem appliedTo(WeeklyProblem strict, CopackingInput input) {
    Waivers waivers = new Waivers(input, strict);
    if (waivers.agreed.isEmpty() && waivers.overruledWeeks.isEmpty()) {
      return strict;
    }
    IntStream.range(0, strict.sites().size()).forEach(waivers::settle);
    return waivers.problem;
  }

  private void settle(int site) {
    SiteContract contract = problem.site(site);
    if (agreed.contains(new SiteWeek(site, 0)) && contract.weeks() > 0) {
      // Other products could still make up the load, but the site has agreed to the week as it is.
      double load = new LoadBounds(problem, site).firmShifts(0);
      double least = contract.rampLimit(0).lowestAfter(contract.site().lastWeekShifts());
      if (load < least - WeeklyProblem.SHIFT_TOLERANCE) {
        add(new Waiver(site, 0, Waiver.Limit.DECREASE, load, least));
      }
    }
    for (Optional<Waiver> next = next(site); next.isPresent(); next = next(site)) {
      add(next.get());
    }
  }

  private void add(Waiver waiver) {
    found.add(waiver);
    problem = problem.waiving(waiver);
  }

  private Optional<Waiver> next(int site) {
    return new LoadBounds(problem, site)
        .conflicts().stream()
            .filter(this::isThePlanners)
            .map(this::resolving)
            .filter(waiver -> !found.contains(waiver))
            .findFirst();
  }

  private boolean isThePlanners(Conflict conflict) {
    SiteWeek forcing = new SiteWeek(conflict.site(), conflict.forcedFrom());
    return conflict.cap() != Conflict.Cap.TECHNOLOGY
        && (overruled.contains(forcing)
            || (conflict.forcedFrom() >= 0 && agreed.contains(forcing))
            || (conflict.cap() == Conflict.Cap.NOTHING_TO_MAKE
                && overruledWeeks.contains(conflict.cappedFrom())));
  }

  private Waiver resolving(Conflict conflict) {
    int site = conflict.site();
    int week = conflict.week();
    double ceiling = problem.site(site).band(week).ceiling();
    if (conflict.forcedFrom() < week) {
      return new Waiver(site, week, Waiver.Limit.DECREASE, conflict.allowed(), conflict.needed());
    }
    return conflict.needed() > ceiling + WeeklyProblem.SHIFT_TOLERANCE
        ? new Waiver(site, week, Waiver.Limit.CEILING, conflict.needed(), ceiling)
        : new Waiver(site, week, Waiver.Limit.INCREASE, conflict.needed(), conflict.allowed());
  }
}
