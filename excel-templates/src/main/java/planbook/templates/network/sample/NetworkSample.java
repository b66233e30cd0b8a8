package planbook.templates.network.sample;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import planbook.io.schema.SheetSpec;
import planbook.templates.model.Scenarios;
import planbook.templates.model.TemplateData;
import planbook.templates.network.schema.NetworkSettings;
import planbook.templates.network.schema.NetworkSheets.Centres;
import planbook.templates.network.schema.NetworkSheets.Factories;
import planbook.templates.network.schema.NetworkSheets.Lanes;
import planbook.templates.network.schema.NetworkSheets.Products;
import planbook.templates.network.schema.NetworkSheets.Rules;

/**
 * A synthetic maker of consumer goods, located in the unit square. Demand has the paper's ranges,
 * and the factories' terms lie around its synthetic values.
 */
public final class NetworkSample {
  private static final List<String> FACTORIES =
      List.of("Ashford", "Brenna", "Corvale", "Dunmore", "Elstad", "Farrow");
  private static final int MARKETS = 40;
  private static final double PER_10K = 1e-4;

  private record Place(String name, double x, double y) {
    double distance(Place other) {
      return StrictMath.hypot(x - other.x, y - other.y);
    }
  }

  /**
   * A segment's typical terms. Freight is per 10,000 units; freight and transit time are per unit
   * of distance.
   */
  private record Terms(
      String segment,
      double lotCost,
      double unitCost,
      double leadTime,
      double freight,
      double transit,
      double capacity) {}

  private static final Terms LEAN = new Terms("lean", 400, 10, 1, 3, 0.6, 1);
  private static final Terms AGILE = new Terms("agile", 40, 25, 0.2, 8, 0.2, 0.7);
  private static final List<Place> CENTRES =
      List.of(
          new Place("North hub", 0.5, 0.8),
          new Place("West hub", 0.2, 0.3),
          new Place("East hub", 0.8, 0.3));

  private final SampleShape shape;
  private final Random random;
  private final TemplateData data = new TemplateData().set(NetworkSettings.HOLDING_RATE, 0.25);

  private NetworkSample(SampleShape shape) {
    this.shape = shape;
    random = new Random(shape.seed());
  }

  public static TemplateData generate(SampleShape shape) {
    NetworkSample sample = new NetworkSample(shape);
    List<Place> factories = IntStream.range(0, shape.factories()).mapToObj(sample::site).toList();
    List<Place> markets = IntStream.range(0, MARKETS).mapToObj(sample::market).toList();
    sample.lanes(factories, markets);
    // Products have their own random stream, so that their number does not change the network.
    double demand = sample.products(markets, new Random(sample.random.nextLong()));
    factories.forEach(factory -> sample.factory(factory, demand / factories.size()));
    sample.rules();
    sample.scenarios();
    return sample.data;
  }

  /** Each centre has its factories in its own region. */
  private Place site(int index) {
    Place centre = CENTRES.get(index % CENTRES.size());
    return new Place(
        index < FACTORIES.size() ? FACTORIES.get(index) : "Factory " + (index + 1),
        centre.x + 0.3 * (random.nextDouble() - 0.5),
        centre.y + 0.3 * (random.nextDouble() - 0.5));
  }

  private Place market(int index) {
    return new Place(
        String.format(Locale.ROOT, "Market %02d", index + 1),
        random.nextDouble(),
        random.nextDouble());
  }

  private double products(List<Place> markets, Random draws) {
    double demand = 0;
    for (int index = 0; index < shape.products(); index++) {
      double mean = 0;
      while (mean < 100 || mean > 2e8) {
        mean = Math.rint(450_000 * StrictMath.exp(2.3 * draws.nextGaussian()));
      }
      double cv =
          Math.min(
              5,
              0.55
                  * StrictMath.pow(mean / 450_000, -0.12)
                  * StrictMath.exp(0.55 * draws.nextGaussian()));
      Place market = markets.get((int) (MARKETS * StrictMath.pow(draws.nextDouble(), 1.5)));
      data.add(Products.SHEET)
          .set(Products.PRODUCT, "SKU-" + (10_001 + index))
          .set(Products.MARKET, market.name)
          .set(Products.MEAN, mean)
          .set(Products.STD_DEV, Math.rint(mean * cv));
      demand += mean;
    }
    return demand;
  }

  private void factory(Place factory, double fairShare) {
    double wages = around(1, 0.08);
    double size = around(fairShare, 0.2);
    for (Terms terms : List.of(LEAN, AGILE)) {
      TemplateData.Row row =
          data.add(Factories.SHEET)
              .set(Factories.FACTORY, factory.name)
              .set(Factories.SEGMENT, terms.segment)
              .set(Factories.LOT_COST, rounded(around(terms.lotCost, 0.25)))
              .set(Factories.UNIT_COST, rounded(around(wages * terms.unitCost * PER_10K, 0.04)))
              .set(Factories.LEAD_TIME, terms.leadTime);
      double fixedCost = rounded(around(0.1 * LEAN.unitCost * PER_10K * size, 0.5));
      if (shape.fixedCosts()) {
        row.set(Factories.FIXED_COST, fixedCost);
      }
      if (Double.isFinite(shape.capacity())) {
        row.set(Factories.CAPACITY, rounded(shape.capacity() * terms.capacity * size));
      }
    }
  }

  private void lanes(List<Place> factories, List<Place> markets) {
    for (Place centre : CENTRES) {
      data.add(Centres.SHEET)
          .set(Centres.CENTRE, centre.name)
          .set(Centres.THROUGHPUT_COST, rounded(around(0.3 * PER_10K, 0.3)));
      for (Terms terms : List.of(LEAN, AGILE)) {
        factories.forEach(
            factory ->
                lane(Lanes.INBOUND, centre, factory, terms).set(Lanes.FACTORY, factory.name));
        markets.forEach(
            market -> lane(Lanes.OUTBOUND, centre, market, terms).set(Lanes.MARKET, market.name));
      }
    }
  }

  private TemplateData.Row lane(SheetSpec sheet, Place centre, Place other, Terms terms) {
    double distance = 0.05 + centre.distance(other);
    return data.add(sheet)
        .set(Lanes.CENTRE, centre.name)
        .set(Lanes.SEGMENT, terms.segment)
        .set(Lanes.UNIT_COST, rounded(around(distance * terms.freight * PER_10K, 0.15)))
        .set(Lanes.LEAD_TIME, Math.ceil(100 * distance * terms.transit) / 100);
  }

  private void rules() {
    rule("100k and 0.40", 100_000, 0.4);
    rule("500k and 0.58", 500_000, 0.58);
    rule("1,000k and 0.80", 1_000_000, 0.8);
  }

  private void rule(String name, double minVolume, double maxCv) {
    data.add(Rules.SHEET)
        .set(Rules.RULE, name)
        .set(Rules.MIN_VOLUME, minVolume)
        .set(Rules.MAX_CV, maxCv);
  }

  private void scenarios() {
    for (int percent : List.of(0, 50, 100)) {
      Scenarios.add(data, "Holding rate " + percent + "%")
          .setting(NetworkSettings.HOLDING_RATE, percent / 100.0);
    }
    Scenarios.add(data, "Agile unit cost -20%")
        .scale(Factories.SHEET, AGILE.segment, Factories.UNIT_COST, 0.8);
    Scenarios.add(data, "Agile unit cost -40%")
        .scale(Factories.SHEET, AGILE.segment, Factories.UNIT_COST, 0.6);
    Scenarios.add(data, "Agile lot cost +40%")
        .scale(Factories.SHEET, AGILE.segment, Factories.LOT_COST, 1.4);
  }

  private double around(double value, double spread) {
    return value * (1 + spread * (2 * random.nextDouble() - 1));
  }

  private static double rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue();
  }
}
