package planbook.templates.promising;

import static planbook.templates.promising.PromisingSheets.ARRIVAL;
import static planbook.templates.promising.PromisingSheets.CUSTOMER;
import static planbook.templates.promising.PromisingSheets.CUSTOMERS;
import static planbook.templates.promising.PromisingSheets.DUE_WEEK;
import static planbook.templates.promising.PromisingSheets.EXPECTED;
import static planbook.templates.promising.PromisingSheets.FORECAST;
import static planbook.templates.promising.PromisingSheets.FOR_PRODUCT;
import static planbook.templates.promising.PromisingSheets.MADE_IN;
import static planbook.templates.promising.PromisingSheets.NAME;
import static planbook.templates.promising.PromisingSheets.ORDER;
import static planbook.templates.promising.PromisingSheets.ORDERED;
import static planbook.templates.promising.PromisingSheets.ORDERS;
import static planbook.templates.promising.PromisingSheets.PLACED_IN;
import static planbook.templates.promising.PromisingSheets.PRODUCT;
import static planbook.templates.promising.PromisingSheets.PROFIT;
import static planbook.templates.promising.PromisingSheets.SUPPLIED;
import static planbook.templates.promising.PromisingSheets.SUPPLY;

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

/** A synthetic chip maker, drawn to the published statistics of ten contract portfolios. */
final class PromisingSample {
  private static final int WEEKS = 78;
  private static final int FORECAST_WEEKS = 8;
  private static final int SUPPLY_BLOCK = 5;
  private static final double SUPPLY_SHARE = 0.8;
  private static final CalendarWeek NOW =
      CalendarWeek.of(LocalDate.of(2027, 1, 18), CalendarWeek.Style.ISO);

  private static final List<String> HOUSES =
      List.of(
          "Alder", "Birch", "Cedar", "Elm", "Fir", "Hazel", "Juniper", "Larch", "Maple", "Oak",
          "Pine", "Rowan", "Willow");
  private static final List<String> TRADES =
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

  /** A product's customers on average; the error is how much their bias varies between orders. */
  private record Shape(
      String product,
      int customers,
      int orders,
      double accuracy,
      double leadTime,
      double error,
      double correlation) {}

  private static final List<Shape> SHAPES =
      List.of(
          new Shape("MCU-110", 16, 105, 0.85, 2.20, 0.03, 0.28),
          new Shape("MCU-240", 12, 98, 0.79, 3.38, 0.19, -0.42),
          new Shape("FET-315", 13, 131, 0.82, 3.07, 0.27, -0.18),
          new Shape("FET-420", 13, 136, 0.93, 1.87, 0.31, 0.43),
          new Shape("SEN-505", 16, 197, 0.91, 1.47, 0.41, 0.05),
          new Shape("SEN-630", 14, 185, 0.88, 3.44, 0.38, -0.39),
          new Shape("DRV-700", 14, 153, 0.68, 2.98, 0.40, 0.11),
          new Shape("DRV-850", 16, 210, 0.87, 2.82, 0.44, -0.03),
          new Shape("REG-905", 15, 214, 0.91, 3.15, 0.51, 0.32),
          new Shape("REG-990", 14, 215, 0.99, 2.98, 0.65, 0.23));

  private record Buyer(String name, double leadTime, double bias, double size) {}

  private record Need(Shape shape, Buyer buyer, int placed, int due, double units) {}

  private final Random random = new Random(1);
  private final TemplateData data = new TemplateData();
  private final List<Need> needs = new ArrayList<>();
  private int buyers;

  TemplateData generate() {
    data.set(PromisingSettings.CURRENT_WEEK, NOW)
        .set(PromisingSettings.ACCURACY_WEIGHT, 0.3)
        .set(PromisingSettings.LEAD_TIME_WEIGHT, 0.6)
        .set(PromisingSettings.PROFIT_WEIGHT, 0.1);
    for (Shape shape : SHAPES) {
      List<Need> own = needs(shape, buyers(shape));
      own.forEach(this::forecast);
      supply(shape, own);
      needs.addAll(own);
    }
    needs.removeIf(need -> need.placed > WEEKS);
    Collections.shuffle(needs, random);
    needs.sort(Comparator.comparingInt(Need::placed));
    for (int i = 0; i < needs.size(); i++) {
      Need need = needs.get(i);
      row(ORDERS, need)
          .set(ORDER, "SO-" + (10_001 + i))
          .set(PLACED_IN, week(need.placed))
          .set(ORDERED, need.units);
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

  private List<Buyer> buyers(Shape shape) {
    double[] lead = standardised(draws(shape.customers));
    double[] other = draws(shape.customers);
    double overlap =
        IntStream.range(0, lead.length)
            .mapToDouble(i -> lead[i] * other[i])
            .average()
            .orElseThrow();
    Arrays.setAll(other, i -> other[i] - overlap * lead[i]);
    double[] apart = standardised(other);
    List<Buyer> all = new ArrayList<>();
    for (int i = 0; i < shape.customers; i++, buyers++) {
      double honesty =
          shape.correlation * lead[i]
              + Math.sqrt(1 - shape.correlation * shape.correlation) * apart[i];
      String name = HOUSES.get(buyers % HOUSES.size()) + " " + TRADES.get(buyers % TRADES.size());
      all.add(
          new Buyer(
              name,
              Math.max(0, shape.leadTime * (1 + 0.5 * lead[i])),
              Math.max(0, (1 - shape.accuracy) * (1 - 0.6 * honesty)),
              4000 * StrictMath.exp(0.5 * random.nextGaussian())));
      data.add(CUSTOMERS)
          .set(NAME, name)
          .set(FOR_PRODUCT, shape.product)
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

  /** The product's orders, and then at the same pace those that are forecast but not yet placed. */
  private List<Need> needs(Shape shape, List<Buyer> all) {
    Map<List<Object>, Need> drawn = new LinkedHashMap<>();
    while (drawn.size() < shape.orders * (WEEKS + FORECAST_WEEKS) / WEEKS) {
      Buyer buyer = all.get(drawn.size() % all.size());
      int placed =
          1
              + (drawn.size() < shape.orders
                  ? random.nextInt(WEEKS)
                  : WEEKS + random.nextInt(FORECAST_WEEKS));
      int due = placed + (int) (buyer.leadTime + random.nextDouble());
      drawn.putIfAbsent(
          List.of(buyer, due),
          new Need(
              shape, buyer, placed, due, hundreds(buyer.size * (0.6 + 0.8 * random.nextDouble()))));
    }
    return drawn.values().stream().sorted(Comparator.comparingInt(Need::due)).toList();
  }

  private void forecast(Need need) {
    double factor = 1 + need.buyer.bias + 0.3 * need.shape.error * random.nextGaussian();
    if (need.due - FORECAST_WEEKS <= WEEKS) {
      row(FORECAST, need)
          .set(EXPECTED, hundreds(need.units * factor))
          .set(MADE_IN, week(need.due - FORECAST_WEEKS));
    }
  }

  private void supply(Shape shape, List<Need> own) {
    double[] blocks = new double[(WEEKS + 2 * FORECAST_WEEKS) / SUPPLY_BLOCK + 1];
    own.forEach(need -> blocks[(need.due - 1) / SUPPLY_BLOCK] += need.units);
    for (int number = 1; number <= WEEKS + FORECAST_WEEKS; number++) {
      double units = SUPPLY_SHARE * blocks[(number - 1) / SUPPLY_BLOCK] / SUPPLY_BLOCK;
      data.add(SUPPLY)
          .set(PRODUCT, shape.product)
          .set(ARRIVAL, week(number))
          .set(SUPPLIED, hundreds(units));
    }
  }

  private TemplateData.Row row(SheetSpec sheet, Need need) {
    return data.add(sheet)
        .set(PRODUCT, need.shape.product)
        .set(CUSTOMER, need.buyer.name)
        .set(DUE_WEEK, week(need.due));
  }

  private static double hundreds(double units) {
    return 100 * Math.max(0, Math.rint(units / 100));
  }
}
