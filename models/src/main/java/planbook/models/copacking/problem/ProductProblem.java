package planbook.models.copacking.problem;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import planbook.models.copacking.input.PlanningRules;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Rate;

/** One product's part of the weekly problem: its demand, its arrivals, and where it may be made. */
public final class ProductProblem {
  private final Product product;
  private final double[] demand;
  private final double[] inTransit;
  private final double[] safetyStock;
  private final double shortfallCost;
  private final @Nullable Rate[] rates;
  private final long[] wholeShiftUnits;
  private final List<PlannedRelease> firmRows;
  private final int[] firmSite;
  private final long[] firmQuantity;
  private final boolean[][] open;
  private final int home;
  private final boolean picksOneSite;

  ProductProblem(
      Product product,
      double[] demand,
      double[] inTransit,
      List<PlannedRelease> firmRows,
      List<SiteContract> sites,
      PlanningRules rules) {
    this.product = product;
    this.demand = demand;
    this.inTransit = inTransit;
    this.firmRows = List.copyOf(firmRows);
    shortfallCost = rules.safetyShortfallShare() * product.costs().lostSale();
    safetyStock = new double[demand.length];
    for (int week = 0; week < demand.length; week++) {
      for (int ahead = week + 1;
          ahead < Math.min(week + product.safetyTime(), demand.length);
          ahead++) {
        safetyStock[week] += demand[ahead];
      }
    }

    firmSite = new int[rules.horizonWeeks()];
    firmQuantity = new long[rules.horizonWeeks()];
    Arrays.fill(firmSite, Product.NO_SITE);
    for (PlannedRelease row : firmRows) {
      if (row.quantity() > 0) {
        firmSite[row.week()] = row.site();
        firmQuantity[row.week()] += row.quantity();
      }
    }

    home = rules.fixedAllocation() ? homeSite(product, firmSite) : Product.NO_SITE;
    picksOneSite = rules.fixedAllocation() && home == Product.NO_SITE;
    rates = new Rate[sites.size()];
    wholeShiftUnits = new long[sites.size()];
    open = new boolean[sites.size()][rules.horizonWeeks()];
    for (Rate rate : product.rates()) {
      int site = rate.site();
      rates[site] = rate;
      wholeShiftUnits[site] = rate.wholeShiftUnits();
      for (int week = 0; week < sites.get(site).weeks(); week++) {
        open[site][week] = firmQuantity[week] == 0 && mayUse(site);
      }
    }
    firmRows.forEach(row -> open[row.site()][row.week()] = false);
  }

  private static int homeSite(Product product, int[] firmSite) {
    return IntStream.concat(IntStream.of(product.currentSite()), Arrays.stream(firmSite))
        .filter(site -> site != Product.NO_SITE)
        .findFirst()
        .orElse(Product.NO_SITE);
  }

  public Product product() {
    return product;
  }

  public double demand(int week) {
    return demand[week];
  }

  /** What arrives in a week from releases of past weeks. */
  public double inTransit(int week) {
    return inTransit[week];
  }

  /** The closing stock that the safety time asks for. */
  public double safetyStock(int week) {
    return safetyStock[week];
  }

  /** Per unit and week below the safety stock. */
  public double shortfallCost() {
    return shortfallCost;
  }

  public boolean hasRate(int site) {
    return rates[site] != null;
  }

  /** Whether the site can make the product, and the allocation lets it. */
  public boolean mayUse(int site) {
    return hasRate(site) && (home == Product.NO_SITE || home == site);
  }

  public Rate rate(int site) {
    return requireNonNull(rates[site], "the site cannot make the product");
  }

  /** See {@link Rate#wholeShiftUnits()}. */
  public long wholeShiftUnits(int site) {
    return wholeShiftUnits[site];
  }

  public boolean isPartShift(int site, long quantity) {
    return quantity > 0 && (wholeShiftUnits[site] == 0 || quantity % wholeShiftUnits[site] != 0);
  }

  /** The planner's rows for this product, those of quantity 0 included. */
  public List<PlannedRelease> firmRows() {
    return firmRows;
  }

  /** The site of the week's firm release, or {@link Product#NO_SITE}. */
  public int firmSite(int week) {
    return firmSite[week];
  }

  public long firmQuantity(int week) {
    return firmQuantity[week];
  }

  /** Whether the plan is free to choose a quantity for this site and week. */
  public boolean isOpen(int site, int week) {
    return open[site][week];
  }

  /** True for a product without a site under fixed allocation: it gets one, and stays there. */
  public boolean picksOneSite() {
    return picksOneSite;
  }
}
