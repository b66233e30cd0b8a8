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
import planbook.models.copacking.input.UnitCosts;
import planbook.models.copacking.problem.risk.DemandRisk;

/** One product's part of the weekly problem: its demand, its arrivals, and where it may be made. */
public final class ProductProblem {
  private final Product product;
  private final double[] demand;
  private final double[] inTransit;
  private final double[] safetyStock;
  private final double shortfallCost;
  private final PiecewiseLinear[] riskCost;
  private final PiecewiseLinear[] stockCost;
  private final double[] usefulStock;
  private final double[] buffer;
  private final double surchargeWaived;
  private final @Nullable Rate[] rates;
  private final long[] wholeShiftUnits;
  private final List<PlannedRelease> firmRows;
  private final int[] firmSite;
  private final long[] firmQuantity;
  private final boolean[][] open;
  private final long lotUnit;
  private final int home;
  private final boolean picksOneSite;

  ProductProblem(
      Product product,
      DemandRisk risk,
      double[] inTransit,
      List<PlannedRelease> firmRows,
      List<SiteContract> sites,
      PlanningRules rules) {
    this.product = product;
    demand = risk.demand();
    riskCost = risk.costs();
    buffer = risk.buffer();
    surchargeWaived = risk.surchargeWaived();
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

    stockCost = new PiecewiseLinear[demand.length];
    usefulStock = new double[demand.length + 1];
    for (int week = demand.length - 1; week >= 0; week--) {
      stockCost[week] = allStockCosts(week);
      usefulStock[week] =
          demand[week] + Math.max(usefulStock[week + 1], riskCost[week].lastBreakpoint());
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
    lotUnit =
        Math.max(
            1,
            product.rates().stream()
                .filter(rate -> mayUse(rate.site()))
                .mapToLong(rate -> rate.lots().multiple())
                .reduce(0, ArithmeticUtils::gcd));
  }

  private PiecewiseLinear allStockCosts(int week) {
    UnitCosts unit = product.costs();
    double shortfall = shortfallCost * safetyStock[week];
    double missing = mostMissing(week);
    double perUnit =
        week < demand.length - 1 ? unit.backorder().orElse(unit.lostSale()) : unit.lostSale();
    PiecewiseLinear certain =
        new PiecewiseLinear.Builder()
            .add(-missing, perUnit * missing + shortfall)
            .add(0, shortfall)
            .add(safetyStock[week], unit.stock() * safetyStock[week])
            .build(unit.stock());
    return riskCost[week].equals(PiecewiseLinear.ZERO)
        ? certain
        : certain.plus(riskCostLessWaiver(week));
  }

  /** No balance of this week lies further below zero. */
  private double mostMissing(int week) {
    return product.takesBackorders()
        ? Math.max(0, -product.stock()) + Arrays.stream(demand, 0, week + 1).sum()
        : demand[week];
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

  /** What uncertain demand is expected to add to a week's costs; see {@link DemandRisk}. */
  public PiecewiseLinear riskCost(int week) {
    return riskCost[week];
  }

  /** The closing stock up to which a unit is worth holding against forecast errors. */
  public double buffer(int week) {
    return buffer[week];
  }

  /** The part of the risk surcharge that a unit of buffer does not pay. */
  public double surchargeWaived() {
    return surchargeWaived;
  }

  /** All that uncertain demand changes in a week's costs, by its balance. */
  public PiecewiseLinear riskCostLessWaiver(int week) {
    if (surchargeWaived * buffer[week] == 0) {
      return riskCost[week];
    }
    return riskCost[week].plus(
        new PiecewiseLinear.Builder()
            .add(-mostMissing(week), 0)
            .add(0, 0)
            .add(buffer[week], -surchargeWaived * buffer[week])
            .build(0));
  }

  /** All costs of a week's stock and shortage, by its balance: closing stock less missing units. */
  public PiecewiseLinear stockCost(int week) {
    return stockCost[week];
  }

  /** The available stock of a week beyond which a unit can only add to the costs. */
  public double usefulStock(int week) {
    return usefulStock[week];
  }

  /** What such a unit costs from its arrival in this week to the end. */
  public double surplusCost(int week) {
    return product.costs().stock() * (demand.length - week)
        + riskCost[riskCost.length - 1].finalSlope();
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
