package planbook.models.copacking.problem;

import static planbook.models.copacking.problem.WeeklyProblem.SHIFT_TOLERANCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import planbook.models.copacking.input.RampLimits;
import planbook.models.copacking.problem.Conflict.Cap;

/** The lowest and highest loads that a site's contract, products and firm rows allow. */
public final class LoadBounds {
  private final WeeklyProblem problem;
  private final int site;
  private final SiteContract contract;
  private final List<List<PlannedRelease>> firm = new ArrayList<>();
  private final double[] makeable;
  private final double[] lowest;
  private final double[] highest;
  private final double[] reachable;

  public LoadBounds(WeeklyProblem problem, int site) {
    this.problem = problem;
    this.site = site;
    contract = problem.site(site);
    int weeks = contract.weeks();
    List<PlannedRelease> rows =
        IntStream.range(0, problem.products().size())
            .boxed()
            .flatMap(problem::firmRows)
            .filter(row -> row.site() == site && row.quantity() > 0)
            .toList();
    IntStream.range(0, weeks)
        .forEach(w -> firm.add(rows.stream().filter(row -> row.week() == w).toList()));
    makeable = IntStream.range(0, weeks).mapToDouble(this::makeable).toArray();
    lowest = new double[weeks];
    highest = new double[weeks];
    for (int week = weeks - 1; week >= 0; week--) {
      lowest[week] = shifts(firm.get(week));
      highest[week] = Math.min(contract.band(week).ceiling(), makeable[week]);
      if (week + 1 < weeks) {
        RampLimits next = contract.rampLimit(week + 1);
        lowest[week] = Math.max(lowest[week], next.lowestBefore(lowest[week + 1]));
        highest[week] = Math.min(highest[week], next.highestBefore(highest[week + 1]));
      }
    }
    reachable = new double[weeks];
    double useful =
        Arrays.stream(highest).allMatch(Double::isFinite)
            ? Double.POSITIVE_INFINITY
            : mostUsefulShifts();
    for (int week = 0; week < weeks; week++) {
      double before = contract.loadBefore(week, reachable);
      reachable[week] =
          Math.min(Math.min(highest[week], useful), contract.rampLimit(week).highestAfter(before));
    }
  }

  /**
   * No best plan needs more: twice last week's load, the highest minimum and all that the products
   * could want.
   */
  private double mostUsefulShifts() {
    double shifts =
        contract.site().lastWeekShifts()
            + IntStream.range(0, contract.weeks())
                .mapToDouble(week -> contract.band(week).min())
                .max()
                .orElse(0);
    for (ProductProblem product : problem.products()) {
      if (product.hasRate(site)) {
        double firmUnits =
            product.firmRows().stream().mapToLong(PlannedRelease::quantity).max().orElse(0);
        double lots =
            (double) product.lots(site).smallest()
                + (double) product.wholeLotUnits(site)
                + (double) product.lots(site).multiple();
        shifts +=
            product
                .rate(site)
                .shifts(
                    product.usefulStock(0)
                        + Math.max(0, -product.product().stock())
                        + firmUnits
                        + (double) Arrays.stream(product.lastLines().quantity()).max().orElse(0)
                        + lots);
      }
    }
    return 2 * shifts;
  }

  double firmShifts(int week) {
    return shifts(firm.get(week));
  }

  /** The most load that a best plan can have in a week, which is finite. */
  public double reachable(int week) {
    return reachable[week];
  }

  /** The least load in a week from which the later weeks can still keep their limits. */
  public double lowest(int week) {
    return lowest[week];
  }

  /** The most load in a week from which the later weeks can still keep their limits. */
  public double highest(int week) {
    return highest[week];
  }

  /** Every way in which the site's terms and firm rows rule each other out. */
  List<Conflict> conflicts() {
    List<Conflict> found = new ArrayList<>();
    double low = contract.site().lastWeekShifts();
    double high = low;
    int forcedFrom = -1;
    int cappedFrom = -1;
    Cap cap = Cap.LAST_WEEK_SHIFTS;
    for (int week = 0; week < contract.weeks(); week++) {
      found.addAll(technologyConflicts(week));
      low = contract.rampLimit(week).lowestAfter(low);
      high = contract.rampLimit(week).highestAfter(high);
      if (shifts(firm.get(week)) >= low) {
        low = shifts(firm.get(week));
        forcedFrom = week;
      }
      double ceiling = contract.band(week).ceiling();
      if (Math.min(ceiling, makeable[week]) <= high) {
        high = Math.min(ceiling, makeable[week]);
        cappedFrom = week;
        cap = ceiling <= makeable[week] ? Cap.CEILING : Cap.NOTHING_TO_MAKE;
      }
      if (low > high + SHIFT_TOLERANCE) {
        List<PlannedRelease> rows = forcedFrom < 0 ? List.of() : firm.get(forcedFrom);
        found.add(new Conflict(site, week, low, high, forcedFrom, cappedFrom, cap, "", rows));
        // Start afresh, so that one conflict is not reported again in every later week.
        low = 0;
        high = Double.POSITIVE_INFINITY;
      }
    }
    return found;
  }

  private List<Conflict> technologyConflicts(int week) {
    List<Conflict> found = new ArrayList<>();
    firmByTechnology(week)
        .forEach(
            (technology, rows) -> {
              double limit = contract.technologyLimit(technology);
              if (shifts(rows) > limit + SHIFT_TOLERANCE) {
                found.add(
                    new Conflict(
                        site,
                        week,
                        shifts(rows),
                        limit,
                        week,
                        week,
                        Cap.TECHNOLOGY,
                        technology,
                        rows));
              }
            });
    return found;
  }

  private double makeable(int week) {
    Map<String, Double> byTechnology = new TreeMap<>();
    firmByTechnology(week)
        .forEach((technology, rows) -> byTechnology.put(technology, shifts(rows)));
    for (ProductProblem product : problem.products()) {
      if (product.isOpen(site, week)) {
        String technology = product.product().technology();
        double limit = contract.technologyLimit(technology);
        if (Double.isInfinite(limit)) {
          return limit;
        }
        byTechnology.merge(technology, limit, Math::max);
      }
    }
    return byTechnology.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  private Map<String, List<PlannedRelease>> firmByTechnology(int week) {
    return firm.get(week).stream()
        .collect(
            Collectors.groupingBy(
                row -> problem.product(row.product()).product().technology(),
                TreeMap::new,
                Collectors.toList()));
  }

  private double shifts(List<PlannedRelease> rows) {
    return rows.stream()
        .mapToDouble(
            row -> problem.product(row.product()).rate(site).shifts((double) row.quantity()))
        .sum();
  }
}
