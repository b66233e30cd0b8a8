package planbook.models.copacking.problem;

import static planbook.models.copacking.problem.WeeklyProblem.SHIFT_TOLERANCE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import planbook.models.copacking.input.Material;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.RampLimits;
import planbook.models.copacking.input.UnitCosts;
import planbook.models.copacking.problem.Evaluation.TechnologyWeek;

/**
 * Recomputes a plan's feasibility and cost. It uses nothing of the solver, whose work it checks.
 */
public final class PlanEvaluator {
  private final WeeklyProblem problem;
  private final Map<CostPart, Double> costs = new EnumMap<>(CostPart.class);
  private final List<String> faults = new ArrayList<>();
  private final Map<TechnologyWeek, Double> technologyLoads = new LinkedHashMap<>();
  private final double[][] loads;

  private PlanEvaluator(WeeklyProblem problem) {
    this.problem = problem;
    loads = problem.sites().stream().map(site -> new double[site.weeks()]).toArray(double[][]::new);
  }

  public static Evaluation evaluate(WeeklyProblem problem, List<PlannedRelease> plan) {
    return new PlanEvaluator(problem).run(plan);
  }

  private Evaluation run(List<PlannedRelease> plan) {
    Map<Integer, List<PlannedRelease>> byProduct =
        plan.stream()
            .filter(this::releaseAllowed)
            .sorted(Comparator.comparingInt(PlannedRelease::week))
            .collect(Collectors.groupingBy(PlannedRelease::product));
    List<List<StockWeek>> stock = new ArrayList<>();
    for (int p = 0; p < problem.products().size(); p++) {
      ProductProblem product = problem.product(p);
      List<PlannedRelease> releases = byProduct.getOrDefault(p, List.of());
      oneSitePerWeek(product, releases);
      firmRows(product, releases);
      reallocationCost(product, releases);
      changeCost(product, releases);
      for (PlannedRelease release : releases) {
        productionCost(product, release);
        partShiftCost(product, release);
        lotRule(product, release);
        setupCost(product, release);
        addLoad(product, release);
      }
      List<StockWeek> weeks = projectStock(product, releases);
      for (int week = 0; week < weeks.size(); week++) {
        stockCosts(product, weeks.get(week));
        demandRiskCost(product, week, weeks.get(week));
      }
      charge(
          CostPart.CARRIED_STOCK, product.carriedStock().at(weeks.get(weeks.size() - 1).balance()));
      stock.add(weeks);
    }
    for (int site = 0; site < loads.length; site++) {
      for (int week = 0; week < loads[site].length; week++) {
        ceiling(site, week);
        rampLimit(site, week);
        charge(CostPart.OVER_MAX, problem.site(site).overMaxCost(week, loads[site][week]));
        charge(CostPart.UNDER_MIN, problem.site(site).underMinCost(week, loads[site][week]));
      }
    }
    technologyLoads.forEach(this::technologyLimit);
    problem.materials().forEach(supply -> materialLimit(supply, byProduct));
    return new Evaluation(costs, faults, stock, loads, technologyLoads, fillRate(stock));
  }

  private boolean releaseAllowed(PlannedRelease release) {
    ProductProblem product = problem.product(release.product());
    int site = release.site();
    int week = release.week();
    boolean allowed =
        release.quantity() > 0
            && week >= 0
            && week < problem.site(site).weeks()
            && product.hasRate(site)
            && (product.isOpen(site, week) || product.firmSite(week) == site);
    if (!allowed) {
      fault(site, week, "release of " + product.product().name() + " not allowed");
    }
    return allowed;
  }

  private void oneSitePerWeek(ProductProblem product, List<PlannedRelease> releases) {
    for (int i = 1; i < releases.size(); i++) {
      PlannedRelease release = releases.get(i);
      if (release.week() == releases.get(i - 1).week()) {
        fault(release.site(), release.week(), "second release of " + product.product().name());
      }
    }
  }

  private void firmRows(ProductProblem product, List<PlannedRelease> releases) {
    for (PlannedRelease row : product.firmRows()) {
      var firm =
          new PlannedRelease(
              row.product(), row.site(), row.week(), product.firmQuantity(row.week()));
      if (row.quantity() > 0 && !releases.contains(firm)) {
        fault(row.site(), row.week(), "firm row of " + product.product().name() + " not kept");
      }
    }
  }

  private void reallocationCost(ProductProblem product, List<PlannedRelease> releases) {
    int site = product.product().currentSite();
    for (PlannedRelease release : releases) {
      if (site != Product.NO_SITE && site != release.site()) {
        charge(CostPart.REALLOCATION, problem.rules().reallocationCost());
        if (product.picksOneSite()) {
          fault(
              release.site(),
              release.week(),
              product.product().name() + " moves under fixed allocation");
        }
      }
      site = release.site();
    }
  }

  private void changeCost(ProductProblem product, List<PlannedRelease> releases) {
    int[] site = new int[problem.horizon()];
    long[] quantity = new long[site.length];
    for (PlannedRelease release : releases) {
      site[release.week()] = release.site();
      quantity[release.week()] = release.quantity();
    }
    for (int week = 0; week < site.length; week++) {
      if (product.lastLines().isChanged(week, site[week], quantity[week])) {
        charge(CostPart.CHANGES, product.changeCost(week));
      }
    }
  }

  private void productionCost(ProductProblem product, PlannedRelease release) {
    charge(
        CostPart.PRODUCTION, product.rate(release.site()).unitCost() * (double) release.quantity());
  }

  private void partShiftCost(ProductProblem product, PlannedRelease release) {
    if (product.isPartShift(release.site(), release.quantity())) {
      charge(CostPart.PART_SHIFTS, problem.site(release.site()).site().costs().partShift());
    }
  }

  private void lotRule(ProductProblem product, PlannedRelease release) {
    if (product.firmQuantity(release.week()) == 0
        && !product.rate(release.site()).lots().allows(release.quantity())) {
      fault(release.site(), release.week(), "lot rule of " + product.product().name() + " broken");
    }
  }

  private void setupCost(ProductProblem product, PlannedRelease release) {
    charge(CostPart.SETUPS, product.rate(release.site()).lots().setupCost());
  }

  private void materialLimit(MaterialSupply supply, Map<Integer, List<PlannedRelease>> byProduct) {
    double[] used = new double[problem.horizon()];
    for (Material.Use use : supply.material().uses()) {
      for (PlannedRelease release : byProduct.getOrDefault(use.product(), List.of())) {
        used[release.week()] += use.perUnit() * (double) release.quantity();
      }
    }
    double total = 0;
    for (int week = 0; week < used.length; week++) {
      total += used[week];
      if (total > supply.supplied(week) + Material.tolerance(supply.supplied(week))) {
        faults.add(supply.material().name() + ", week +" + week + ": more used than supplied");
      }
    }
  }

  private void addLoad(ProductProblem product, PlannedRelease release) {
    double shifts = product.rate(release.site()).shifts((double) release.quantity());
    loads[release.site()][release.week()] += shifts;
    String technology = product.product().technology();
    if (!technology.isEmpty()) {
      technologyLoads.merge(
          new TechnologyWeek(release.site(), technology, release.week()), shifts, Double::sum);
    }
  }

  private List<StockWeek> projectStock(ProductProblem product, List<PlannedRelease> releases) {
    double[] made = new double[problem.lastWeek() + 1];
    for (PlannedRelease release : releases) {
      made[release.week() + problem.site(release.site()).leadTime()] += (double) release.quantity();
    }
    List<StockWeek> weeks = new ArrayList<>();
    double opening = product.product().stock();
    for (int week = 0; week < made.length; week++) {
      double arrivals = made[week] + product.inTransit(week);
      double balance = opening + arrivals - product.demand(week);
      double closing = withoutNoise(balance);
      double shortfall = withoutNoise(product.safetyStock(week) - closing);
      double backlog =
          product.product().takesBackorders() && week < problem.lastWeek()
              ? withoutNoise(-balance)
              : 0;
      weeks.add(
          new StockWeek(
              opening,
              arrivals,
              product.demand(week),
              withoutNoise(-balance) - backlog,
              closing,
              shortfall,
              backlog));
      opening = closing - backlog;
    }
    return weeks;
  }

  /** The positive part, without the rounding errors that would show up as shortages. */
  private static double withoutNoise(double units) {
    return units < 1e-9 ? 0 : units;
  }

  private void stockCosts(ProductProblem product, StockWeek week) {
    UnitCosts unit = product.product().costs();
    charge(CostPart.LOST_SALES, unit.lostSale() * week.lost());
    charge(CostPart.BACKORDERS, unit.backorder().orElse(0) * week.backlog());
    charge(CostPart.HOLDING, unit.holding() * week.closing());
    charge(CostPart.RISK_SURCHARGE, unit.riskSurcharge() * week.closing());
    charge(CostPart.SAFETY_SHORTFALL, product.shortfallCost() * week.safetyShortfall());
  }

  private void demandRiskCost(ProductProblem product, int week, StockWeek stock) {
    charge(CostPart.DEMAND_RISK, product.riskCost(week).at(stock.balance()));
    charge(
        CostPart.RISK_SURCHARGE,
        -product.surchargeWaived() * Math.min(stock.closing(), product.buffer(week)));
  }

  private void ceiling(int site, int week) {
    if (loads[site][week] > problem.site(site).band(week).ceiling() + SHIFT_TOLERANCE) {
      fault(site, week, "load above the ceiling");
    }
  }

  private void rampLimit(int site, int week) {
    RampLimits ramp = problem.site(site).rampLimit(week);
    double before = problem.site(site).loadBefore(week, loads[site]);
    double load = loads[site][week];
    if (load > ramp.highestAfter(before) + SHIFT_TOLERANCE
        || load < ramp.lowestAfter(before) - SHIFT_TOLERANCE) {
      fault(site, week, "load outside the ramp limit");
    }
  }

  private void technologyLimit(TechnologyWeek at, double load) {
    if (load > problem.site(at.site()).technologyLimit(at.technology()) + SHIFT_TOLERANCE) {
      fault(at.site(), at.week(), "load above the limit of technology " + at.technology());
    }
  }

  private double fillRate(List<List<StockWeek>> stock) {
    double demanded = 0;
    double lost = 0;
    for (int p = 0; p < stock.size(); p++) {
      double volume = problem.product(p).product().volumePerUnit();
      for (StockWeek week : stock.get(p)) {
        demanded += volume * week.demand();
        lost += volume * week.missed();
      }
    }
    return demanded == 0 ? 1 : 1 - lost / demanded;
  }

  private void charge(CostPart part, double cost) {
    if (cost != 0) {
      costs.merge(part, cost, Double::sum);
    }
  }

  private void fault(int site, int week, String what) {
    faults.add(problem.site(site).site().name() + ", week +" + week + ": " + what);
  }
}
