package planbook.models.copacking.input.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import planbook.models.copacking.input.CopackingInput;

/**
 * What was known about each product's demand at each origin: in each past week, and in the current
 * one. Weeks count from the current one.
 */
public final class DemandHistory {
  /**
   * A product that has lost its forecast is forecast from sales after this many weeks with orders.
   */
  private static final int SALES_WITHOUT_FORECAST = 3;

  /**
   * The same for one that never had any while others do, since a single order may be a stray one.
   */
  private static final int SALES_BESIDE_FORECASTS = 2;

  private static final double FEW_UNITS = 15;

  private final CopackingInput input;
  private final OrderHistory orders;

  private final int firstOrigin;
  private final List<ForecastSnapshot> snapshots;
  private final SalesForecast salesForecast;

  /** By product and origin. */
  private final boolean[][] fromSales;

  private final TrackRecord[][] records;
  private final double[][] usualOrder;
  private final double[][] forecastShare;

  /** By origin: the median value of a product's usual order, at its lost sale cost. */
  private final double[] usualOrderValue;

  /**
   * By product: how far off the forecasts of its accuracy group have been, which ranks the groups.
   */
  private final double[] groupError;

  /**
   * @param weeks the number of weeks that are predicted from an origin
   */
  public DemandHistory(CopackingInput input, int weeks) {
    this.input = input;
    int reach = Math.max(weeks, CopackingInput.FORECAST_WEEKS);
    orders = new OrderHistory(input, reach);
    firstOrigin = orders.firstWeek();
    snapshots = ForecastSnapshot.byOrigin(input, firstOrigin, reach);
    int products = input.products().size();
    fromSales = new boolean[products][1 - firstOrigin];
    boolean[] everFromSales = new boolean[products];
    for (int product = 0; product < products; product++) {
      everFromSales[product] = markSalesForecasts(product);
    }
    salesForecast = new SalesForecast(orders, everFromSales);
    records = new TrackRecord[products][1 - firstOrigin];
    usualOrder = new double[products][1 - firstOrigin];
    forecastShare = new double[products][1 - firstOrigin];
    IntStream.range(0, products).parallel().forEach(this::follow);
    groupError = groupErrors();
    usualOrderValue =
        IntStream.rangeClosed(firstOrigin, 0).mapToDouble(this::medianOrderValue).toArray();
  }

  /** Returns whether the product is forecast from its sales at any origin. */
  private boolean markSalesForecasts(int product) {
    boolean any = false;
    int needed = snapshot(0).lastWeek() >= 0 ? SALES_BESIDE_FORECASTS : 1;
    int sellingWeeks = 0;
    for (int origin = firstOrigin; origin <= 0; origin++) {
      if (snapshot(origin).lists(origin, product)) {
        needed = SALES_WITHOUT_FORECAST;
        sellingWeeks = 0;
      } else {
        fromSales[product][origin - firstOrigin] = sellingWeeks >= needed;
        any |= sellingWeeks >= needed;
        sellingWeeks += orders.isFinal(origin) && orders.total(product, origin) > 0 ? 1 : 0;
      }
    }
    return any;
  }

  private void follow(int product) {
    TrackRecord record = TrackRecord.EMPTY;
    for (int origin = firstOrigin; origin <= 0; origin++) {
      int index = origin - firstOrigin;
      records[product][index] = record;
      ForecastSnapshot snapshot = snapshot(origin);
      double units = 0;
      int weeks = 0;
      for (int week = origin;
          week < origin + CopackingInput.FORECAST_WEEKS && snapshot.lists(origin, product);
          week++) {
        double quantity = snapshot.quantity(product, week);
        units += quantity;
        weeks += quantity > 0 ? 1 : 0;
      }
      double count = record.sellingWeeks() + weeks;
      usualOrder[product][index] = count == 0 ? 0 : (record.sales() + units) / count;
      forecastShare[product][index] = (double) weeks / CopackingInput.FORECAST_WEEKS;
      if (orders.isFinal(origin)) {
        int weekBefore = Math.max(firstOrigin, origin - 1);
        record =
            record.after(
                forecast(/* origin= */ weekBefore, product, /* week= */ origin),
                salesToLearnFrom(product, origin));
      }
    }
  }

  private double[] groupErrors() {
    Map<String, DoubleSummaryStatistics> errors = new HashMap<>();
    List<DoubleSummaryStatistics> byProduct = new ArrayList<>();
    for (int product = 0; product < records.length; product++) {
      TrackRecord record = records[product][-firstOrigin];
      byProduct.add(
          errors.computeIfAbsent(
              input.products().get(product).accuracy().group(),
              group -> new DoubleSummaryStatistics()));
      if (record.forecast() > 0) {
        byProduct.get(product).accept(record.absoluteError() / (record.forecast() + record.sold()));
      }
    }
    return byProduct.stream().mapToDouble(DoubleSummaryStatistics::getAverage).toArray();
  }

  private double medianOrderValue(int origin) {
    double[] values = new double[records.length];
    int count = 0;
    for (int product = 0; product < values.length; product++) {
      values[count] = usualOrder[product][origin - firstOrigin] * lostSaleCost(product);
      count += values[count] > 0 ? 1 : 0;
    }
    Arrays.sort(values, 0, count);
    return count == 0 ? 0 : values[count / 2];
  }

  private double lostSaleCost(int product) {
    return input.products().get(product).costs().lostSale();
  }

  private ForecastSnapshot snapshot(int origin) {
    return snapshots.get(origin - firstOrigin);
  }

  public int longestLeadTime() {
    return input.longestLeadTime();
  }

  public int products() {
    return records.length;
  }

  public int firstOrigin() {
    return firstOrigin;
  }

  public boolean isFromSales(int origin, int product) {
    return fromSales[product][origin - firstOrigin];
  }

  public double forecast(int origin, int product, int week) {
    return isFromSales(origin, product)
        ? salesForecast.quantity(origin, product, week)
        : snapshot(origin).quantity(product, week);
  }

  public double ordered(int origin, int product, int week) {
    return orders.orderedBy(origin, product, week);
  }

  /** A past week's final orders. */
  public double sales(int product, int week) {
    return orders.total(product, week);
  }

  /**
   * The same, cut down if they are out of all proportion to earlier sales and to what was known in
   * their week.
   */
  public double salesToLearnFrom(int product, int week) {
    double known =
        Math.max(
            forecast(week, product, week), ordered(Math.max(firstOrigin, week - 1), product, week));
    return Math.max(
        orders.withoutOutlier(product, week),
        Math.min(sales(product, week), OrderHistory.OUTLIER_FACTOR * known));
  }

  /** Whether both the forecast that held at the origin and the week's final orders are known. */
  public boolean isObserved(int origin, int product, int week) {
    ForecastSnapshot then = snapshot(origin);
    // Weeks beyond a forecast's end are like today's only at a distance that today's forecast lacks
    // too.
    return orders.isFinal(week)
        && (isFromSales(origin, product)
            || then.covers(week)
            || (then.endsBefore(origin, week) && week - origin > snapshot(0).lastWeek()));
  }

  public boolean isFinal(int week) {
    return orders.isFinal(week);
  }

  /** How the product had sold up to the origin. */
  public SalesPattern pattern(int origin, int product) {
    int index = origin - firstOrigin;
    TrackRecord record = records[product][index];
    if (record.forecastWeeks() == 0
        && forecastShare[product][index] == 0
        && !fromSales[product][index]) {
      return SalesPattern.NEVER_FORECAST;
    }
    return record.isIntermittent()
        ? SalesPattern.INTERMITTENT
        : usualOrder[product][index] < FEW_UNITS ? SalesPattern.SLOW : SalesPattern.REGULAR;
  }

  /** Whether the product had never been sold or forecast. */
  public boolean isUnseen(int origin, int product) {
    return usualOrder[product][origin - firstOrigin] == 0;
  }

  /**
   * What was known of a week at an origin.
   *
   * @param withOrders false to leave out the orders so far
   */
  public Observation observe(int origin, int product, int week, boolean withOrders) {
    int index = origin - firstOrigin;
    double usual = usualOrder[product][index];
    if (usual == 0 && lostSaleCost(product) > 0) {
      usual = usualOrderValue[index] / lostSaleCost(product);
    }
    return new Observation(
        origin,
        product,
        week,
        forecast(origin, product, week),
        withOrders ? ordered(origin, product, week) : 0,
        isFromSales(origin, product),
        pattern(origin, product),
        lostSaleCost(product),
        usual,
        forecastShare[product][index],
        input.products().get(product).accuracy(),
        groupError[product],
        records[product][index]);
  }
}
