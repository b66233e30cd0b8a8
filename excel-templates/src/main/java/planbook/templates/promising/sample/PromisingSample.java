package planbook.templates.promising.sample;

import static planbook.templates.promising.schema.PromisingSheets.ARRIVAL;
import static planbook.templates.promising.schema.PromisingSheets.CUSTOMER;
import static planbook.templates.promising.schema.PromisingSheets.CUSTOMERS;
import static planbook.templates.promising.schema.PromisingSheets.DUE_WEEK;
import static planbook.templates.promising.schema.PromisingSheets.EXPECTED;
import static planbook.templates.promising.schema.PromisingSheets.FORECAST;
import static planbook.templates.promising.schema.PromisingSheets.FOR_PRODUCT;
import static planbook.templates.promising.schema.PromisingSheets.MADE_IN;
import static planbook.templates.promising.schema.PromisingSheets.NAME;
import static planbook.templates.promising.schema.PromisingSheets.ORDER;
import static planbook.templates.promising.schema.PromisingSheets.ORDERED;
import static planbook.templates.promising.schema.PromisingSheets.ORDERS;
import static planbook.templates.promising.schema.PromisingSheets.PLACED_IN;
import static planbook.templates.promising.schema.PromisingSheets.PRODUCT;
import static planbook.templates.promising.schema.PromisingSheets.PROFIT;
import static planbook.templates.promising.schema.PromisingSheets.SUPPLIED;
import static planbook.templates.promising.schema.PromisingSheets.SUPPLY;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.SheetSpec;
import planbook.templates.model.Scenarios;
import planbook.templates.model.TemplateData;
import planbook.templates.promising.schema.PromisingSettings;
import planbook.templates.promising.task.BacktestTask;

/** A synthetic chip maker, drawn to the published statistics of ten contract portfolios. */
public final class PromisingSample {
  private static final int WEEKS = 78;
  private static final int FORECAST_WEEKS = 8;
  private static final int SUPPLY_BLOCK = 5;
  private static final double SUPPLY_SHARE = 0.8;
  private static final CalendarWeek NOW =
      CalendarWeek.of(LocalDate.of(2027, 1, 18), CalendarWeek.Style.ISO);

  private static final List<String> NAME_PREFIXES =
      List.of(
          "Alder", "Birch", "Cedar", "Elm", "Fir", "Hazel", "Juniper", "Larch", "Maple", "Oak",
          "Pine", "Rowan", "Willow");
  private static final List<String> NAME_SUFFIXES =
      List.of(
          "Audio",
          "Controls",
          "Drives",
          "Energy",
          "Lighting",
          "Medical",
          "Motors",
          "Rail",
          "Robotics",
          "Sensors",
          "Telecom");

  /**
   * A product's means over its customers. The error is how much their bias varies between orders.
   */
  private record ProductStatistics(
      String product,
      int customers,
      int orders,
      double accuracy,
      double leadTime,
      double error,
      double correlation) {}

  private static final List<ProductStatistics> PRODUCTS =
      List.of(
          new ProductStatistics("MCU-110", 16, 105, 0.85, 2.20, 0.03, 0.28),
          new ProductStatistics("MCU-240", 12, 98, 0.79, 3.38, 0.19, -0.42),
          new ProductStatistics("FET-315", 13, 131, 0.82, 3.07, 0.27, -0.18),
          new ProductStatistics("FET-420", 13, 136, 0.93, 1.87, 0.31, 0.43),
          new ProductStatistics("SEN-505", 16, 197, 0.91, 1.47, 0.41, 0.05),
          new ProductStatistics("SEN-630", 14, 185, 0.88, 3.44, 0.38, -0.39),
          new ProductStatistics("DRV-700", 14, 153, 0.68, 2.98, 0.40, 0.11),
          new ProductStatistics("DRV-850", 16, 210, 0.87, 2.82, 0.44, -0.03),
          new ProductStatistics("REG-905", 15, 214, 0.91, 3.15, 0.51, 0.32),
          new ProductStatistics("REG-990", 14, 215, 0.99, 2.98, 0.65, 0.23));

  private record SampleCustomer(String name, double leadTime, double bias, double size) {}

  private record SampleOrder(
      ProductStatistics statistics, SampleCustomer customer, int placed, int due, double units) {}

  private final Random random = new Random(1);
  private final TemplateData data = new TemplateData();
  private final List<SampleOrder> sampleOrders = new ArrayList<>();
  private int customerCount;

  public TemplateData generate() {
    data.set(PromisingSettings.CURRENT_WEEK, NOW)
        .set(PromisingSettings.ACCURACY_WEIGHT, 0.3)
        .set(PromisingSettings.LEAD_TIME_WEIGHT, 0.6)
        .set(PromisingSettings.PROFIT_WEIGHT, 0.1);
    for (ProductStatistics statistics : PRODUCTS) {
      List<SampleOrder> own = sampleOrders(statistics, sampleCustomers(statistics));
      own.forEach(this::forecast);
      supply(statistics, own);
      sampleOrders.addAll(own);
    }
    sampleOrders.removeIf(order -> order.placed > WEEKS);
    Collections.shuffle(sampleOrders, random);
    sampleOrders.sort(Comparator.comparingInt(SampleOrder::placed));
    for (int i = 0; i < sampleOrders.size(); i++) {
      SampleOrder order = sampleOrders.get(i);
      row(ORDERS, order)
          .set(ORDER, "SO-" + (10_001 + i))
          .set(PLACED_IN, week(order.placed))
          .set(ORDERED, order.units);
    }
    Scenarios.add(data, "10% more supply").scale(SUPPLY, "", SUPPLIED, 1.1);
    Scenarios.add(data, "Four segments").setting(PromisingSettings.SEGMENTS, 4.0);
    Scenarios.add(data, "Upward nesting of 3").setting(PromisingSettings.UPWARD_NESTING, 3.0);
    Scenarios.add(data, "At most 2 weeks late").setting(PromisingSettings.MAX_WEEKS_LATE, 2.0);
    Scenarios.compareBy(data, new BacktestTask().name());
    return data;
  }

  /** The last of the weeks with orders is the current one. */
  private static CalendarWeek week(int number) {
    return NOW.at(NOW.index() - WEEKS + number);
  }

  private List<SampleCustomer> sampleCustomers(ProductStatistics statistics) {
    double[] lead = standardised(draws(statistics.customers));
    double[] other = draws(statistics.customers);
    double overlap =
        IntStream.range(0, lead.length)
            .mapToDouble(i -> lead[i] * other[i])
            .average()
            .orElseThrow();
    Arrays.setAll(other, i -> other[i] - overlap * lead[i]);
    double[] independent = standardised(other);
    List<SampleCustomer> all = new ArrayList<>();
    for (int i = 0; i < statistics.customers; i++, customerCount++) {
      double accuracyScore =
          statistics.correlation * lead[i]
              + Math.sqrt(1 - statistics.correlation * statistics.correlation) * independent[i];
      String name =
          NAME_PREFIXES.get(customerCount % NAME_PREFIXES.size())
              + " "
              + NAME_SUFFIXES.get(customerCount % NAME_SUFFIXES.size());
      all.add(
          new SampleCustomer(
              name,
              Math.max(0, statistics.leadTime * (1 + 0.5 * lead[i])),
              Math.max(0, (1 - statistics.accuracy) * (1 - 0.6 * accuracyScore)),
              4000 * StrictMath.exp(0.5 * random.nextGaussian())));
      data.add(CUSTOMERS)
          .set(NAME, name)
          .set(FOR_PRODUCT, statistics.product)
          .set(PROFIT, (67 + random.nextInt(34)) / 1000.0);
    }
    return all;
  }

  private double[] draws(int count) {
    return DoubleStream.generate(random::nextDouble).limit(count).toArray();
  }

  private static double[] standardised(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    double spread =
        Math.sqrt(
            Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElseThrow());
    return Arrays.stream(values).map(value -> (value - mean) / spread).toArray();
  }

  /**
   * The product's orders, followed at the same rate by those that are forecast but not yet placed.
   */
  private List<SampleOrder> sampleOrders(ProductStatistics statistics, List<SampleCustomer> all) {
    Map<List<Object>, SampleOrder> drawn = new LinkedHashMap<>();
    while (drawn.size() < statistics.orders * (WEEKS + FORECAST_WEEKS) / WEEKS) {
      SampleCustomer customer = all.get(drawn.size() % all.size());
      int placed =
          1
              + (drawn.size() < statistics.orders
                  ? random.nextInt(WEEKS)
                  : WEEKS + random.nextInt(FORECAST_WEEKS));
      int due = placed + (int) (customer.leadTime + random.nextDouble());
      drawn.putIfAbsent(
          List.of(customer, due),
          new SampleOrder(
              statistics,
              customer,
              placed,
              due,
              hundreds(customer.size * (0.6 + 0.8 * random.nextDouble()))));
    }
    return drawn.values().stream().sorted(Comparator.comparingInt(SampleOrder::due)).toList();
  }

  private void forecast(SampleOrder order) {
    double factor = 1 + order.customer.bias + 0.3 * order.statistics.error * random.nextGaussian();
    if (order.due - FORECAST_WEEKS <= WEEKS) {
      row(FORECAST, order)
          .set(EXPECTED, hundreds(order.units * factor))
          .set(MADE_IN, week(order.due - FORECAST_WEEKS));
    }
  }

  private void supply(ProductStatistics statistics, List<SampleOrder> own) {
    double[] blocks = new double[(WEEKS + 2 * FORECAST_WEEKS) / SUPPLY_BLOCK + 1];
    own.forEach(order -> blocks[(order.due - 1) / SUPPLY_BLOCK] += order.units);
    for (int number = 1; number <= WEEKS + FORECAST_WEEKS; number++) {
      double units = SUPPLY_SHARE * blocks[(number - 1) / SUPPLY_BLOCK] / SUPPLY_BLOCK;
      data.add(SUPPLY)
          .set(PRODUCT, statistics.product)
          .set(ARRIVAL, week(number))
          .set(SUPPLIED, hundreds(units));
    }
  }

  private TemplateData.Row row(SheetSpec sheet, SampleOrder order) {
    return data.add(sheet)
        .set(PRODUCT, order.statistics.product)
        .set(CUSTOMER, order.customer.name)
        .set(DUE_WEEK, week(order.due));
  }

  private static double hundreds(double units) {
    return 100 * Math.max(0, Math.rint(units / 100));
  }
}
