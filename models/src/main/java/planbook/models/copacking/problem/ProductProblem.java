package planbook.models.copacking.problem;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;
import planbook.models.PiecewiseLinear;
import planbook.models.copacking.input.LotRule;
import planbook.models.copacking.input.PlanningRules;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.problem.risk.DemandRisk;

/** One product's part of the weekly problem: its demand, its arrivals, and where it may be made. */
public final class ProductProblem {
  private final Product product;
  private final StockCosts stock;
  private final FixedLines fixed;
  private final LastLines last;
  private final double[] changeCost;
  private final @Nullable Rate[] rates;
  private final long[] wholeShiftUnits;

  private final int[] firmSite;
  private final long[] firmQuantity;
  private final boolean[][] open;
  private final long lotUnit;
  private final int home;
  private final boolean picksOneSite;

  ProductProblem(
      StockCosts stock,
      FixedLines fixed,
      LastLines last,
      List<SiteContract> sites,
      PlanningRules rules) {
    product = stock.product;
    this.stock = stock;
    this.fixed = fixed;
    this.last = last;
    List<PlannedRelease> firmRows = fixed.rows();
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
    lotUnit =
        Math.max(
            1,
            product.rates().stream()
                .filter(rate -> mayUse(rate.site()))
                .mapToLong(rate -> rate.lots().multiple())
                .reduce(0, ArithmeticUtils::gcd));
    changeCost = new double[rules.horizonWeeks()];
    Arrays.setAll(changeCost, week -> canKeepLastLine(week) ? last.changeCost()[week] : 0);
  }

  private boolean canKeepLastLine(int week) {
    int site = last.site()[week];
    return last.compared()[week]
        && firmQuantity[week] == 0
        && (site == Product.NO_SITE
            || (open[site][week] && lots(site).allows(last.quantity()[week])));
  }

  StockCosts stockCosts() {
    return stock;
  }

  public FixedLines fixedLines() {
    return fixed;
  }

  public LastLines lastLines() {
    return last;
  }

  /**
   * What it costs if the week's line differs from the last plan's. It is 0 where that cannot be
   * avoided.
   */
  public double changeCost(int week) {
    return changeCost[week];
  }

  /**
   * By the last week's balance, the value of what the releases add to it for later demand, with a
   * minus sign.
   */
  public PiecewiseLinear carriedStock() {
    return stock.carriedStock;
  }

  public boolean carriesStock() {
    return stock.usefulStock[stock.total.length] > 0;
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
    return stock.risk.demand()[week];
  }

  /** What arrives in a week from releases of past weeks. */
  public double inTransit(int week) {
    return stock.inTransit[week];
  }

  /** The closing stock that the safety time asks for. */
  public double safetyStock(int week) {
    return stock.safetyStock[week];
  }

  /** Per unit and week below the safety stock. */
  public double shortfallCost() {
    return stock.shortfallCost;
  }

  /** What uncertain demand is expected to add to a week's costs; see {@link DemandRisk}. */
  public PiecewiseLinear riskCost(int week) {
    return stock.risk.costs()[week];
  }

  /** The closing stock up to which a unit is worth holding against forecast errors. */
  public double buffer(int week) {
    return stock.risk.buffer()[week];
  }

  /** The part of the risk surcharge that a unit of buffer does not pay. */
  public double surchargeWaived() {
    return stock.risk.surchargeWaived();
  }

  /** All that uncertain demand changes in a week's costs, by its balance. */
  public PiecewiseLinear riskCostLessWaiver(int week) {
    return stock.riskCostLessWaiver(week);
  }

  /** All costs of a week's stock and shortage, by its balance: closing stock less missing units. */
  public PiecewiseLinear stockCost(int week) {
    return stock.total[week];
  }

  /** The available stock of a week beyond which a unit can only add to the costs. */
  public double usefulStock(int week) {
    return stock.usefulStock[week];
  }

  /** What such a unit costs from its arrival in this week to the end. */
  public double surplusCost(int week) {
    int weeks = stock.total.length;
    return product.costs().stock() * (weeks - week) + riskCost(weeks - 1).finalSlope();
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

  /**
   * The smallest multiple of the site's lots that fills whole shifts; 0 when no realistic one does.
   */
  public long wholeLotUnits(int site) {
    long multiple = lots(site).multiple();
    long whole = wholeShiftUnits[site];
    if (multiple == 1 || whole == 0) {
      return whole;
    }
    long lots = whole / ArithmeticUtils.gcd(whole, multiple);
    return lots > (long) 1e15 / multiple ? 0 : lots * multiple;
  }

  /** Every release that is not firm is a multiple of this, whatever its site. */
  public long lotUnit() {
    return lotUnit;
  }

  public LotRule lots(int site) {
    return rate(site).lots();
  }

  public boolean isPartShift(int site, long quantity) {
    return quantity > 0 && (wholeShiftUnits[site] == 0 || quantity % wholeShiftUnits[site] != 0);
  }

  /** The released, overruled and frozen lines of this product, those of quantity 0 included. */
  public List<PlannedRelease> firmRows() {
    return fixed.rows();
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
