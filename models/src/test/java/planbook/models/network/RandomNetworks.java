package planbook.models.network;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import planbook.models.network.input.Lane;
import planbook.models.network.input.Mode;
import planbook.models.network.input.NetworkInput;
import planbook.models.network.input.Product;

/** Seeded networks with closed lanes, pins, fixed costs and, if asked for, tight capacities. */
public final class RandomNetworks {
  private static final int CENTRES = 2;
  private static final int MARKETS = 4;

  private RandomNetworks() {}

  public static NetworkInput of(long seed, int products, int factories, boolean capacities) {
    SplittableRandom random = new SplittableRandom(seed);
    int segments = factories <= 5 && random.nextInt(4) == 0 ? 3 : 2;
    List<Product> range = new ArrayList<>();
    while (range.size() < products) {
      double mean = Math.rint(Math.exp(random.nextDouble(2, 6)));
      range.add(
          new Product(
              random.nextInt(MARKETS),
              mean,
              mean * random.nextInt(15) / 10,
              random.nextInt(4) == 0 ? 2 * mean : mean,
              random.nextDouble(1, 3),
              random.nextInt(20) == 0 ? random.nextInt(segments) : Product.ANY,
              random.nextInt(25) == 0 ? random.nextInt(factories) : Product.ANY));
    }
    double fairShare = range.stream().mapToDouble(Product::mean).sum() / factories;
    double fixedCosts = random.nextBoolean() ? fairShare : 0;
    List<Mode> modes = new ArrayList<>();
    List<Lane> inbound = new ArrayList<>();
    List<Lane> outbound = new ArrayList<>();
    for (int segment = 0; segment < segments; segment++) {
      for (int factory = 0; factory < factories; factory++) {
        if (segment == 0 || random.nextInt(10) > 0) {
          boolean limited = capacities && random.nextInt(6) > 0;
          modes.add(
              new Mode(
                  factory,
                  segment,
                  random.nextDouble(50, 150) / (1 + 4 * segment),
                  random.nextDouble(1, 2) + segment,
                  random.nextDouble(0.5, 2) / (1 + segment),
                  limited ? Math.rint(fairShare * random.nextDouble(0.8, 1.9)) : Story.NO_LIMIT,
                  fixedCosts * random.nextDouble(0.3)));
          for (int centre = 0; centre < CENTRES; centre++) {
            maybeOpen(inbound, factory, centre, segment, random);
          }
        }
      }
      for (int lane = 0; lane < CENTRES * MARKETS; lane++) {
        maybeOpen(outbound, lane % CENTRES, lane / CENTRES, segment, random);
      }
    }
    return new NetworkInput(
        random.nextDouble(0.25),
        range,
        modes,
        List.of(random.nextDouble(0.3), random.nextDouble(0.3)),
        inbound,
        outbound);
  }

  /** Two kinds of factory, of which there are this many copies in all. */
  public static NetworkInput withIdenticalFactories(long seed, int products, int factories) {
    NetworkInput pair = of(seed, products, 2, true);
    List<Mode> modes = new ArrayList<>();
    List<Lane> inbound = new ArrayList<>();
    for (int factory = 0; factory < factories; factory++) {
      for (Mode mode : pair.modes()) {
        if (mode.factory() == factory % 2) {
          modes.add(
              new Mode(
                  factory,
                  mode.segment(),
                  mode.lotCost(),
                  mode.unitCost(),
                  mode.leadTime(),
                  mode.capacity() * 2.4 / factories,
                  mode.fixedCost()));
        }
      }
      for (Lane lane : pair.inbound()) {
        if (lane.from() == factory % 2) {
          inbound.add(
              new Lane(factory, lane.to(), lane.segment(), lane.unitCost(), lane.leadTime()));
        }
      }
    }
    return new NetworkInput(
        pair.holdingRate(),
        pair.products(),
        modes,
        pair.throughputCosts(),
        inbound,
        pair.outbound());
  }

  private static void maybeOpen(
      List<Lane> lanes, int from, int to, int segment, SplittableRandom random) {
    if (random.nextInt(8) > 0) {
      lanes.add(new Lane(from, to, segment, random.nextDouble(1.5), random.nextInt(5) / 4.0));
    }
  }
}
