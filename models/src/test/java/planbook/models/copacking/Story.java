package planbook.models.copacking;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.DatedQuantity;
import planbook.models.copacking.input.DemandBasis;
import planbook.models.copacking.input.ForecastAccuracy;
import planbook.models.copacking.input.HorizonEnd;
import planbook.models.copacking.input.LastPlan;
import planbook.models.copacking.input.LotRule;
import planbook.models.copacking.input.Material;
import planbook.models.copacking.input.PlanningRules;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.RampLimits;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.input.SearchEffort;
import planbook.models.copacking.input.ShiftBand;
import planbook.models.copacking.input.ShiftCosts;
import planbook.models.copacking.input.Site;
import planbook.models.copacking.input.Stability;
import planbook.models.copacking.input.UnitCosts;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.result.WeeklyPlan;

/** Builds a small planning case. Weeks count from the current one; sites and products from 0. */
public final class Story {
  public static final double NONE = Double.POSITIVE_INFINITY;
  private static final Week NOW = new Week(100);

  private final List<SiteTerms> sites = new ArrayList<>();
  private final List<Item> items = new ArrayList<>();
  public final List<DatedQuantity> forecast = new ArrayList<>();
  public final List<DatedQuantity> orders = new ArrayList<>();
  private final List<Release> released = new ArrayList<>();
  public int horizon;
  public double reallocationCost;
  public boolean fixed;
  public Stability stability = Stability.NONE;
  public HorizonEnd horizonEnd = HorizonEnd.RUN_DOWN;
  public LastPlan lastPlan = LastPlan.NONE;
  public double shortfallShare = 0.1;
  public SearchEffort effort = SearchEffort.NORMAL;
  private final List<Supply> supplies = new ArrayList<>();
  public DemandBasis basis = new DemandBasis.MaximumForecast();

  public Story(int horizon) {
    this.horizon = horizon;
  }

  /** By default a week's lead time, no limits and no charges. */
  public static final class SiteTerms {
    public int leadTime = 1;
    public ShiftBand band = new ShiftBand(0, NONE, NONE);
    public ShiftCosts costs = new ShiftCosts(0, 0, 0);
    public RampLimits ramp = RampLimits.NONE;
    public double lastWeek;
    public final Map<Week, ShiftBand> calendar = new HashMap<>();
    public final Map<String, Double> technologies = new HashMap<>();
  }

  /** By default 50 for a lost sale and 1 a week in stock. */
  public static final class Item {
    public double stock;
    public UnitCosts costs = new UnitCosts(50, 1, 0, 10);
    public int site = Product.NO_SITE;
    public int safetyTime = 1;
    public double volume = 1;
    public String technology = "";
    public ForecastAccuracy accuracy = ForecastAccuracy.EXACT;
    private final List<Rate> rates = new ArrayList<>();

    public Item madeAt(int at, double unitCost, double unitsPerShift) {
      rates.add(new Rate(at, unitCost, unitsPerShift));
      return this;
    }

    /** Gives the rate that was added last a lot rule. */
    public Item inLots(long minimum, long multiple, double setupCost, double setupShifts) {
      Rate rate = rates.remove(rates.size() - 1);
      rates.add(
          new Rate(
              rate.site(),
              rate.unitCost(),
              rate.unitsPerShift(),
              new LotRule(minimum, multiple, setupCost, setupShifts)));
      return this;
    }

    public Item waitsAt(double backorderCost) {
      costs =
          new UnitCosts(
              costs.lostSale(),
              costs.holding(),
              costs.riskSurcharge(),
              costs.excess(),
              OptionalDouble.of(backorderCost));
      return this;
    }

    public List<Rate> rates() {
      return rates;
    }
  }

  /** A material, which by default cannot be bought. */
  public static final class Supply {
    public double stock;
    public OptionalInt leadTime = OptionalInt.empty();
    public double orderMultiple;
    private final List<Material.Use> uses = new ArrayList<>();
    private final List<Material.Receipt> receipts = new ArrayList<>();

    public Supply usedBy(int product, double perUnit) {
      uses.add(new Material.Use(product, perUnit));
      return this;
    }

    public Supply receives(int week, double quantity) {
      receipts.add(new Material.Receipt(week(week), quantity, null));
      return this;
    }

    public Supply boughtIn(int weeks) {
      leadTime = OptionalInt.of(weeks);
      return this;
    }
  }

  public Supply material(double stock) {
    Supply supply = new Supply();
    supply.stock = stock;
    supplies.add(supply);
    return supply;
  }

  public static Week week(int ahead) {
    return NOW.plus(ahead);
  }

  public SiteTerms site() {
    sites.add(new SiteTerms());
    return sites.get(sites.size() - 1);
  }

  public Item product(double... demand) {
    for (int week = 0; week < demand.length; week++) {
      forecast.add(new DatedQuantity(items.size(), week(week), demand[week], null));
    }
    items.add(new Item());
    return items.get(items.size() - 1);
  }

  public Item item(int product) {
    return items.get(product);
  }

  public SiteTerms terms(int site) {
    return sites.get(site);
  }

  public void released(int product, int site, int week, double quantity) {
    released.add(new Release(product, site, week(week), quantity));
  }

  public CopackingInput input() {
    return new CopackingInput(
            NOW,
            new PlanningRules(
                horizon,
                reallocationCost,
                fixed,
                shortfallShare,
                basis,
                effort,
                stability,
                horizonEnd),
            items.stream()
                .map(
                    p ->
                        new Product(
                            "P" + items.indexOf(p),
                            p.stock,
                            p.costs,
                            p.site,
                            p.safetyTime,
                            p.volume,
                            p.technology,
                            p.accuracy,
                            p.rates))
                .toList(),
            sites.stream()
                .map(
                    s ->
                        new Site(
                            "S" + sites.indexOf(s),
                            s.leadTime,
                            s.band,
                            s.costs,
                            s.ramp,
                            s.lastWeek,
                            s.calendar,
                            s.technologies))
                .toList(),
            forecast,
            orders,
            released)
        .withLastPlan(lastPlan)
        .withMaterials(
            supplies.stream()
                .map(
                    m ->
                        new Material(
                            "M" + supplies.indexOf(m),
                            m.stock,
                            m.leadTime,
                            m.orderMultiple,
                            m.uses,
                            m.receipts))
                .toList());
  }

  public WeeklyProblem problem() {
    return new WeeklyProblem(input());
  }

  public WeeklyPlan solve() throws Exception {
    return WeeklyPlan.solve(
        input(), new SolveLimits(0, Duration.ofMinutes(10), 1), SolveMonitor.NONE);
  }
}
