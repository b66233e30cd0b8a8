package planbook.models.copacking.solver.column;

import java.util.Arrays;
import java.util.stream.IntStream;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.problem.ProductProblem;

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
