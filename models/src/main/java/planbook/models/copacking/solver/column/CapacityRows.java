package planbook.models.copacking.solver.column;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import planbook.models.copacking.problem.WeeklyProblem;

/**
 * Numbers the coupling constraints: one row per site and week, and one per limited technology, site
 * and week. Prices and loads are arrays over these rows.
 */
public final class CapacityRows {
  public static final int NONE = -1;

  /** A limited technology at a site; its weeks are the rows from {@code firstRow} on. */
  public record Technology(int site, double maxShifts, int firstRow) {}

  private final int horizon;
  private final int count;
  private final List<Technology> technologies = new ArrayList<>();
  private final int[][] technologyOf;

  public CapacityRows(WeeklyProblem problem) {
    horizon = problem.horizon();
    int sites = problem.sites().size();
    technologyOf = new int[problem.products().size()][sites];
    for (int site = 0; site < sites; site++) {
      Map<String, Integer> known = new HashMap<>();
      for (int product = 0; product < technologyOf.length; product++) {
        String name = problem.product(product).product().technology();
        double limit = problem.site(site).technologyLimit(name);
        if (Double.isFinite(limit) && !known.containsKey(name)) {
          known.put(name, technologies.size());
          technologies.add(new Technology(site, limit, (sites + technologies.size()) * horizon));
        }
        technologyOf[product][site] = known.getOrDefault(name, NONE);
      }
    }
    count = (sites + technologies.size()) * horizon;
  }

  public int count() {
    return count;
  }

  public List<Technology> technologies() {
    return technologies;
  }

  public int siteRow(int site, int week) {
    return site * horizon + week;
  }

  /** The row of the product's technology, or {@link #NONE} when the site does not limit it. */
  public int technologyRow(int product, int site, int week) {
    int technology = technologyOf[product][site];
    return technology == NONE ? NONE : technologies.get(technology).firstRow() + week;
  }

  public double technologyLimit(int product, int site) {
    int technology = technologyOf[product][site];
    return technology == NONE ? Double.POSITIVE_INFINITY : technologies.get(technology).maxShifts();
  }

  /** What a shift of this product costs in capacity, at the given prices. */
  public double shiftPrice(double[] prices, int product, int site, int week) {
    int row = technologyRow(product, site, week);
    return prices[siteRow(site, week)] + (row == NONE ? 0 : prices[row]);
  }
}
