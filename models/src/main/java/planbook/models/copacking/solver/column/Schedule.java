package planbook.models.copacking.solver.column;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import planbook.models.copacking.input.LotRule;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.problem.PlannedRelease;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.WeeklyProblem;

/**
 * One product's releases, by week. Treated as immutable.
 *
 * @param site {@link Product#NO_SITE} in a week without a release
 */
public record Schedule(int[] site, long[] quantity) {
  /** The schedule that holds the firm rows and nothing else. */
  public static Schedule firmOnly(ProductProblem product, int horizon) {
    return new Schedule(
        IntStream.range(0, horizon).map(product::firmSite).toArray(),
        IntStream.range(0, horizon).mapToLong(product::firmQuantity).toArray());
  }

  /** For each product, its lines among these and its firm rows. */
  public static List<Schedule> allOf(WeeklyProblem problem, List<PlannedRelease> lines) {
    Schedule[] all =
        problem.products().stream()
            .map(product -> firmOnly(product, problem.horizon()))
            .toArray(Schedule[]::new);
    lines.forEach(
        line ->
            all[line.product()] =
                all[line.product()].with(line.week(), line.site(), line.quantity()));
    return List.of(all);
  }

  /**
   * The firm rows, and the last plan's lines as far as they are still allowed.
   *
   * @param caps see {@link MaterialCaps}
   */
  public static Schedule ofLastPlan(WeeklyProblem problem, ProductProblem product, long[] caps) {
    long released = 0;
    Schedule kept = firmOnly(product, problem.horizon());
    for (int week = 0; week < problem.horizon(); week++) {
      int site = product.lastLines().site()[week];
      if (site != Product.NO_SITE && product.isOpen(site, week)) {
        LotRule lots = product.lots(site);
        kept =
            kept.with(
                week,
                site,
                Math.min(
                    lots.nearest((double) product.lastLines().quantity()[week]),
                    lots.atMost(caps[week] - released)));
        released += kept.quantity[week];
      }
    }
    return Double.isFinite(ScheduleCost.reallocationCost(problem, product, kept.site))
        ? kept
        : firmOnly(product, problem.horizon());
  }

  /** Whether it has the last plan's release in this week, and saves a change cost by that. */
  public boolean keepsLastLine(ProductProblem product, int week) {
    return product.changeCost(week) > 0
        && quantity[week] > 0
        && !product.lastLines().isChanged(week, site[week], quantity[week]);
  }

  /** The number of lines that differ from the last plan's. */
  public int changes(ProductProblem product) {
    return (int)
        IntStream.range(0, site.length)
            .filter(week -> product.lastLines().isChanged(week, site[week], quantity[week]))
            .count();
  }

  public Schedule with(int week, int newSite, long newQuantity) {
    Schedule changed = new Schedule(site.clone(), quantity.clone());
    changed.site[week] = newQuantity == 0 ? Product.NO_SITE : newSite;
    changed.quantity[week] = newQuantity;
    return changed;
  }

  public long quantityAt(int atSite, int week) {
    return site[week] == atSite ? quantity[week] : 0;
  }

  /** The units up to each week, without the firm rows. */
  public long[] releasedUpTo(ProductProblem product) {
    long[] total = new long[quantity.length];
    for (int week = 0; week < total.length; week++) {
      total[week] = (week == 0 ? 0 : total[week - 1]) + quantity[week] - product.firmQuantity(week);
    }
    return total;
  }

  public boolean sameAs(Schedule other) {
    return Arrays.equals(quantity, other.quantity) && Arrays.equals(site, other.site);
  }
}
