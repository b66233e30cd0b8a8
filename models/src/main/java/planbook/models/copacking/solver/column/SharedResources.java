package planbook.models.copacking.solver.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import planbook.models.copacking.input.Material;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.simplex.SparseVector;

/**
 * What the products share, as numbered rows: each site's load by week, each limited technology's
 * load by site and week, and each material's use up to the weeks in which its supply ends. Prices
 * and uses are arrays over these rows.
 *
 * <p>Loads count in shifts. A material's rows count in what an average shift uses of it, and leave
 * out the firm rows.
 */
public final class SharedResources {
  public static final int NONE = -1;

  /**
   * What one unit of a product takes from a material's row, if it is released in {@code lastWeek}
   * or before.
   */
  public record MaterialUse(int row, int lastWeek, double perUnit) {}

  private final WeeklyProblem problem;
  private final int horizon;
  private final int[][] firstTechnologyRow;
  private final List<List<MaterialUse>> materialUses = new ArrayList<>();
  private final List<List<Integer>> materialUsers = new ArrayList<>();
  private final List<List<Integer>> technologiesBySite = new ArrayList<>();
  private final MaterialCaps caps;
  private final int firstMaterialRow;
  private final double[] limits;

  public SharedResources(WeeklyProblem problem) {
    this.problem = problem;
    horizon = problem.horizon();
    caps = new MaterialCaps(problem);
    firstTechnologyRow = new int[problem.products().size()][problem.sites().size()];
    List<Double> rows =
        new ArrayList<>(
            Collections.nCopies(problem.sites().size() * horizon, Double.POSITIVE_INFINITY));
    IntStream.range(0, problem.sites().size()).forEach(site -> addTechnologies(site, rows));
    firstMaterialRow = rows.size();
    for (int product = 0; product < problem.products().size(); product++) {
      materialUses.add(new ArrayList<>());
      addOwnMaterials(product, rows);
    }
    problem.materials().stream()
        .filter(supply -> supply.material().uses().size() > 1)
        .forEach(
            supply -> addMaterial(supply.material().uses(), supply::available, week -> true, rows));
    limits = rows.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private void addTechnologies(int site, List<Double> rows) {
    Map<String, Integer> known = new HashMap<>();
    for (int product = 0; product < firstTechnologyRow.length; product++) {
      String name = problem.product(product).product().technology();
      double limit = problem.site(site).technologyLimit(name);
      if (Double.isFinite(limit) && !known.containsKey(name)) {
        known.put(name, rows.size());
        rows.addAll(Collections.nCopies(horizon, limit));
      }
      firstTechnologyRow[product][site] = known.getOrDefault(name, NONE);
    }
    technologiesBySite.add(known.values().stream().sorted().toList());
  }

  /**
   * The product's cap is rounded down to its lots. With it, a material that no other product uses
   * needs no rows.
   */
  private void addOwnMaterials(int product, List<Double> rows) {
    if (caps.isLimited(product)) {
      addMaterial(
          List.of(new Material.Use(product, 1)),
          week ->
              caps.of(product, week) == MaterialCaps.NO_CAP
                  ? Double.POSITIVE_INFINITY
                  : (double) caps.of(product, week) + 1e-6,
          week -> caps.of(product, week) > 0,
          rows);
    }
  }

  /** A week needs a row only if more can be had in the next. */
  private void addMaterial(
      List<Material.Use> uses,
      IntToDoubleFunction available,
      IntPredicate needed,
      List<Double> rows) {
    double perShift =
        uses.stream()
            .mapToDouble(
                use ->
                    use.perUnit()
                        * problem
                            .product(use.product())
                            .product()
                            .usualRate()
                            .map(Rate::unitsPerShift)
                            .orElse(1.0))
            .average()
            .orElse(1);
    for (int week = 0; week < horizon; week++) {
      double limit = available.applyAsDouble(week);
      if (Double.isFinite(limit)
          && needed.test(week)
          && (week == horizon - 1 || available.applyAsDouble(week + 1) > limit)) {
        List<Integer> users = new ArrayList<>();
        for (Material.Use use : uses) {
          if (caps.of(use.product(), week) > 0) {
            materialUses
                .get(use.product())
                .add(new MaterialUse(rows.size(), week, use.perUnit() / perShift));
            users.add(use.product());
          }
        }
        materialUsers.add(users);
        rows.add(limit / perShift);
      }
    }
  }

  public int count() {
    return limits.length;
  }

  /** The rows before this are the sites', and their limits are in the contracts. */
  public int firstLimitedRow() {
    return problem.sites().size() * horizon;
  }

  public int firstMaterialRow() {
    return firstMaterialRow;
  }

  /** Whether any material can run out. */
  public boolean hasMaterials() {
    return count() > firstMaterialRow;
  }

  /** Of a technology or a material. */
  public double limit(int row) {
    return limits[row];
  }

  /** By how much a use may pass the row's limit. A material's limit already allows for rounding. */
  public double tolerance(int row) {
    return row < firstMaterialRow ? WeeklyProblem.SHIFT_TOLERANCE : 0;
  }

  public MaterialCaps caps() {
    return caps;
  }

  public int siteRow(int site, int week) {
    return site * horizon + week;
  }

  /** The row of the product's technology, or {@link #NONE} when the site does not limit it. */
  public int technologyRow(int product, int site, int week) {
    int first = firstTechnologyRow[product][site];
    return first == NONE ? NONE : first + week;
  }

  /** Of all the site's limited technologies. */
  public List<Integer> technologyRows(int site, int week) {
    return technologiesBySite.get(site).stream().map(first -> first + week).toList();
  }

  public List<MaterialUse> materialUses(int product) {
    return materialUses.get(product);
  }

  /** The products that take from a material's row. */
  public List<Integer> usersOf(int materialRow) {
    return materialUsers.get(materialRow - firstMaterialRow);
  }

  /** What a shift of this product costs in capacity, at the given prices. */
  public double shiftPrice(double[] prices, int product, int site, int week) {
    int row = technologyRow(product, site, week);
    return prices[siteRow(site, week)] + (row == NONE ? 0 : prices[row]);
  }

  /** The prices of the sites and technologies alone. */
  public double[] withoutMaterials(double[] prices) {
    double[] kept = prices.clone();
    Arrays.fill(kept, firstMaterialRow, kept.length, 0);
    return kept;
  }

  /** What a unit of this product costs in materials, by week of release. */
  public double[] materialPrices(double[] prices, int product) {
    double[] byWeek = new double[horizon];
    for (MaterialUse use : materialUses.get(product)) {
      byWeek[use.lastWeek] += use.perUnit * prices[use.row];
    }
    for (int week = horizon - 1; week > 0; week--) {
      byWeek[week - 1] += byWeek[week];
    }
    return byWeek;
  }

  /** What a schedule takes from each row. */
  public SparseVector useOf(int index, Schedule schedule) {
    ProductProblem product = problem.product(index);
    int[] rows = new int[2 * horizon + materialUses.get(index).size()];
    double[] amounts = new double[rows.length];
    int count = 0;
    for (int week = 0; week < horizon; week++) {
      int site = schedule.site()[week];
      if (site != Product.NO_SITE) {
        double shifts = product.rate(site).shifts((double) schedule.quantity()[week]);
        rows[count] = siteRow(site, week);
        amounts[count++] = shifts;
        if (technologyRow(index, site, week) != NONE) {
          rows[count] = technologyRow(index, site, week);
          amounts[count++] = shifts;
        }
      }
    }
    long[] released =
        materialUses.get(index).isEmpty() ? new long[0] : schedule.releasedUpTo(product);
    for (MaterialUse use : materialUses.get(index)) {
      if (released[use.lastWeek] > 0) {
        rows[count] = use.row;
        amounts[count++] = use.perUnit * (double) released[use.lastWeek];
      }
    }
    return new SparseVector(Arrays.copyOf(rows, count), Arrays.copyOf(amounts, count));
  }
}
