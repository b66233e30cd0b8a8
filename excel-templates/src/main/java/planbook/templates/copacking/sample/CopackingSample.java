package planbook.templates.copacking.sample;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import planbook.io.schema.CalendarWeek;
import planbook.templates.copacking.schema.CopackingSettings;
import planbook.templates.copacking.schema.CopackingSheets.Accuracy;
import planbook.templates.copacking.schema.CopackingSheets.Calendar;
import planbook.templates.copacking.schema.CopackingSheets.Forecast;
import planbook.templates.copacking.schema.CopackingSheets.Keys;
import planbook.templates.copacking.schema.CopackingSheets.Orders;
import planbook.templates.copacking.schema.CopackingSheets.Products;
import planbook.templates.copacking.schema.CopackingSheets.Rates;
import planbook.templates.copacking.schema.CopackingSheets.Released;
import planbook.templates.copacking.schema.CopackingSheets.Sites;
import planbook.templates.copacking.schema.CopackingSheets.Technologies;
import planbook.templates.copacking.schema.QualitySheets;
import planbook.templates.model.TemplateData;

/**
 * A synthetic case of the thesis's size: 928 products at four sites, about 200 of them with demand
 * in a week, and about 200 shifts a week. Most products are short promotions; a few run all year.
 */
public final class CopackingSample {
  private static final int PRODUCTS = 928;
  private static final int WEEKS = 16;
  private static final int PAST_WEEKS = 12;
  private static final CalendarWeek NOW =
      CalendarWeek.of(LocalDate.of(2027, 9, 6), CalendarWeek.Style.ISO);
  private static final String SHRINK_WRAP = "Shrink wrap";

  /** Demand through the autumn, with a promotion peak, against an average week. */
  private static final double[] SEASON = {
    1, 0.95, 0.9, 0.85, 0.9, 1.05, 1.35, 1.6, 1.25, 0.95, 0.85, 0.9, 1, 1.1, 0.9, 0.7
  };

  private record Contract(
      String site,
      int leadTime,
      int min,
      int max,
      int ceiling,
      double ramp,
      int lastWeek,
      double price) {}

  private record Kind(
      String name, int unitsPerShift, double unitCost, double lostSaleCost, String technology) {}

  /** When a product sells, and about how much a week. */
  private record Promotion(int start, int length, double level, boolean returns) {
    boolean runsIn(int week) {
      int since = returns ? Math.floorMod(week - start, WEEKS + 4) : week - start;
      return since >= 0 && since < length;
    }
  }

  private static final List<Contract> CONTRACTS =
      List.of(
          new Contract("North Pack", 1, 55, 85, 95, 0.15, 72, 1.0),
          new Contract("River Display", 1, 40, 65, 72, 0.25, 55, 0.97),
          new Contract("Harbour Wrap", 1, 30, 60, 70, 0.25, 48, 1.03),
          new Contract("Valley Works", 2, 10, 35, 42, 0.5, 24, 0.94));

  private static final List<Kind> KINDS =
      List.of(
          new Kind("Full display", 70, 11, 170, ""),
          new Kind("Half display", 130, 6.2, 95, ""),
          new Kind("Quarter display", 190, 4.4, 62, ""),
          new Kind("Tray display", 420, 2.1, 27, ""),
          new Kind("Shelf-ready pack", 800, 1.0, 12, ""),
          new Kind("Bundle", 600, 1.4, 16, SHRINK_WRAP),
          new Kind("Stickered pack", 1500, 0.45, 4.5, ""));

  private static final List<String> CATEGORIES =
      List.of("Laundry", "Dishwash", "Shampoo", "Oral care", "Shaving", "Baby care");

  /**
   * Each accuracy group's risk surcharge as a share of the lost sale cost, then its MAPE by weeks
   * ahead.
   */
  private static final double[][] GROUPS = {
    {0.006, 0.10, 0.15, 0.25, 0.35, 0.45},
    {0.010, 0.20, 0.30, 0.45, 0.55, 0.65},
    {0.015, 0.35, 0.50, 0.70, 0.85, 1.00}
  };

  private final Random random = new Random(2027);
  private final TemplateData data = new TemplateData();

  /** The weeks that the plan learns from. */
  private final SampleHistory past = new SampleHistory(data, week(-PAST_WEEKS), PAST_WEEKS, 12);

  /** The weeks that are backtested, of which the plan sees nothing. */
  private final SampleHistory history = new SampleHistory(data, NOW, SampleHistory.WEEKS, 36);

  private final SampleMaterials materials = new SampleMaterials(data, NOW);

  private CopackingSample() {}

  public static TemplateData generate() {
    CopackingSample sample = new CopackingSample();
    sample
        .data
        .set(CopackingSettings.CURRENT_WEEK, NOW)
        .set(CopackingSettings.DEMAND_BASIS, CopackingSettings.LEARNED)
        .set(CopackingSettings.REALLOCATION_COST, 1000.0)
        .set(CopackingSettings.BACKTEST_FROM, NOW)
        .set(CopackingSettings.BACKTEST_TO, week(SampleHistory.WEEKS - 1))
        .set(CopackingSettings.WARM_UP_WEEKS, 3.0);
    CONTRACTS.forEach(sample::site);
    IntStream.range(0, GROUPS.length).forEach(sample::accuracy);
    IntStream.range(0, PRODUCTS).forEach(sample::product);
    sample.materials.finish();
    SampleStudies studies = new SampleStudies(sample.data);
    studies.offers(CONTRACTS.get(0).site, CONTRACTS.get(1).site);
    studies.scenarios();
    SampleRates.fill(sample.data, CONTRACTS.stream().map(Contract::site).toList());
    return sample.data;
  }

  private void site(Contract contract) {
    data.add(Sites.SHEET)
        .set(Sites.SITE, contract.site)
        .set(Sites.LEAD_TIME, contract.leadTime)
        .set(Sites.MIN, contract.min)
        .set(Sites.MAX, contract.max)
        .set(Sites.CEILING, contract.ceiling)
        .set(Sites.OVER_MAX_COST, 150)
        .set(Sites.UNDER_MIN_COST, 200)
        .set(Sites.PART_SHIFT_COST, 30)
        .set(Sites.MAX_INCREASE, contract.ramp)
        .set(Sites.MAX_DECREASE, contract.ramp)
        .set(Sites.LAST_WEEK, contract.lastWeek);
    data.add(Technologies.SHEET)
        .set(Keys.SITE, contract.site)
        .set(Technologies.TECHNOLOGY, SHRINK_WRAP)
        .set(Technologies.MAX, contract.equals(CONTRACTS.get(0)) ? 50 : contract.max / 5.0);
    CalendarWeek christmas = CalendarWeek.of(LocalDate.of(2027, 12, 27), NOW.style());
    data.add(Calendar.SHEET)
        .set(Keys.SITE, contract.site)
        .set(Calendar.WEEK, christmas)
        .set(Calendar.MIN, 0)
        .set(Calendar.MAX, contract.min)
        .set(Calendar.CEILING, contract.min);
  }

  private void accuracy(int group) {
    for (int i = 1; i < GROUPS[group].length; i++) {
      data.add(Accuracy.SHEET)
          .set(Accuracy.GROUP, groupName(group))
          .set(Accuracy.WEEKS_AHEAD, 2 * (i - 1))
          .set(Accuracy.MAPE, GROUPS[group][i]);
    }
  }

  private void product(int index) {
    String name = "CP-" + (10_001 + index);
    Kind kind = KINDS.get(random.nextInt(KINDS.size()));
    int group = random.nextInt(GROUPS.length);
    double draw = random.nextDouble();
    Contract home = CONTRACTS.get(draw < 0.36 ? 0 : draw < 0.63 ? 1 : draw < 0.87 ? 2 : 3);
    boolean allYear = random.nextDouble() < 0.08;
    Promotion promotion = promotion(kind, allYear);
    double[] demand = demand(promotion);
    boolean launch =
        !allYear && demand[0] + demand[1] + demand[2] == 0 && random.nextDouble() < 0.08;
    double lostSale = rounded(kind.lostSaleCost * spread(0.25), 2);
    String category = CATEGORIES.get(random.nextInt(CATEGORIES.size()));
    TemplateData.Row row =
        data.add(Products.SHEET)
            .set(Products.PRODUCT, name)
            .set(Products.DESCRIPTION, category + ", " + kind.name.toLowerCase(Locale.ROOT))
            .set(Products.CURRENT_SITE, launch ? "" : home.site)
            .set(Products.STOCK, Math.rint(demand[0] * (allYear ? 0.6 : 0.2) * random.nextDouble()))
            .set(Products.LOST_SALE_COST, lostSale)
            .set(Products.HOLDING_COST, rounded(lostSale * 0.0015, 4))
            .set(Products.RISK_SURCHARGE, rounded(lostSale * GROUPS[group][0], 3))
            .set(Products.EXCESS_COST, rounded(lostSale * 0.4, 2))
            .set(Products.SAFETY_TIME, allYear && group == 0 ? 2 : 1)
            .set(Products.ACCURACY_GROUP, groupName(group))
            .set(Products.VOLUME, rounded(kind.lostSaleCost / 25, 2))
            .set(Products.TECHNOLOGY, kind.technology);
    if (allYear) {
      row.set(Products.BACKORDER_COST, rounded(0.25 * lostSale, 2));
    }
    materials.add(
        name, category, (int) Math.ceil(kind.lostSaleCost / 3), kind.equals(KINDS.get(0)), demand);
    rates(name, kind, home);
    IntToDoubleFunction mape =
        ahead -> GROUPS[group][Math.min(1 + ahead / 2, GROUPS[group].length - 1)];
    for (int week = -PAST_WEEKS; week < 0 && !launch; week++) {
      if (allYear || promotion.runsIn(week)) {
        past.forecastAndFollow(name, PAST_WEEKS + week, promotion.level, mape);
      }
    }
    for (int week = 0; week < demand.length; week++) {
      if (demand[week] > 0) {
        double ordered = week < WEEKS ? demandRows(name, home, week, demand[week]) : 0;
        history.follow(name, week, demand[week], ordered, mape);
      }
    }
    if (allYear && group == 0) {
      data.add(QualitySheets.STRATEGIC).set(Keys.PRODUCT, name);
    }
  }

  /** Bundles need their film changed, and stickered packs come in boxes. */
  private static void lotRule(TemplateData.Row row, Kind kind) {
    if (kind.technology.equals(SHRINK_WRAP)) {
      row.set(Rates.LOTS.minimum(), 150)
          .set(Rates.LOTS.setupCost(), 25)
          .set(Rates.LOTS.setupShifts(), 0.05);
    } else if (kind.equals(KINDS.get(KINDS.size() - 1))) {
      row.set(Rates.LOTS.multiple(), 24);
    }
  }

  private Promotion promotion(Kind kind, boolean allYear) {
    int start = allYear ? 0 : random.nextInt(WEEKS + 4) - 3;
    int length = allYear ? SampleHistory.REACH : 1 + random.nextInt(5);
    double level = kind.unitsPerShift * 0.64 * spread(0.85);

    // Most promotions come back, and the others leave their stock without demand.
    boolean returns = !allYear && random.nextDouble() < 0.6;
    return new Promotion(start, length, level, returns);
  }

  private double[] demand(Promotion promotion) {
    double[] demand = new double[SampleHistory.REACH];
    for (int week = 0; week < demand.length; week++) {
      if (promotion.runsIn(week)) {
        demand[week] = Math.ceil(promotion.level * SEASON[week % WEEKS] * spread(0.3));
      }
    }
    return demand;
  }

  private void rates(String product, Kind kind, Contract home) {
    double effort = spread(0.2);
    for (Contract contract : CONTRACTS) {
      if (contract.equals(home)
          || contract.equals(CONTRACTS.get(0))
          || random.nextDouble() < 0.75) {
        TemplateData.Row row =
            data.add(Rates.SHEET)
                .set(Keys.PRODUCT, product)
                .set(Keys.SITE, contract.site)
                .set(
                    Rates.UNIT_COST,
                    rounded(kind.unitCost * effort * contract.price * spread(0.1), 3))
                .set(Rates.UNITS_PER_SHIFT, Math.ceil(kind.unitsPerShift / effort * spread(0.15)));
        lotRule(row, kind);
      }
    }
  }

  /** Returns what is already on order. */
  private double demandRows(String product, Contract home, int week, double forecast) {
    data.add(Forecast.SHEET)
        .set(Keys.PRODUCT, product)
        .set(Forecast.WEEK, week(week))
        .set(Forecast.QUANTITY, forecast)
        .set(Forecast.MADE_IN, NOW);
    double ordered = 0;
    if (week < 6 && random.nextDouble() > week / 6.0) {
      ordered = Math.ceil(forecast * (0.9 - 0.1 * week) * spread(0.2));
      data.add(Orders.SHEET)
          .set(Keys.PRODUCT, product)
          .set(Orders.WEEK, week(week))
          .set(Orders.QUANTITY, ordered)
          .set(Orders.PLACED_IN, week(-1));
    }
    boolean onItsWay = week < home.leadTime;
    if (onItsWay || (week == home.leadTime && random.nextDouble() < 0.03)) {
      data.add(Released.SHEET)
          .set(Keys.PRODUCT, product)
          .set(Keys.SITE, home.site)
          .set(Released.WEEK, week(week - home.leadTime))
          .set(Released.QUANTITY, Math.ceil(forecast * (1 + 0.1 * random.nextDouble())));
    }
    return ordered;
  }

  private static CalendarWeek week(int ahead) {
    return NOW.at(NOW.index() + ahead);
  }

  private static String groupName(int group) {
    return String.valueOf((char) ('A' + group));
  }

  /** A lognormal factor around 1. */
  private double spread(double sigma) {
    return StrictMath.exp(sigma * random.nextGaussian());
  }

  private static double rounded(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).doubleValue();
  }
}
