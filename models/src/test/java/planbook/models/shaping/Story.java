package planbook.models.shaping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import planbook.models.shaping.input.Action;
import planbook.models.shaping.input.Campaign;
import planbook.models.shaping.input.Component;
import planbook.models.shaping.input.Conditions;
import planbook.models.shaping.input.Portfolio;
import planbook.models.shaping.input.Product;
import planbook.models.shaping.input.Segment;
import planbook.models.shaping.input.Timing;
import planbook.models.shaping.input.Uncertainty;
import planbook.models.shaping.problem.ShapingProblem;

/** A small shaping problem with one customer type, in which every product sells at 100. */
public final class Story {
  private final int weeks;
  private final List<Product> products = new ArrayList<>();
  private final List<Component> components = new ArrayList<>();
  private final List<Segment> segments = new ArrayList<>();
  private final List<Action> actions = new ArrayList<>();
  private Uncertainty uncertainty = new Uncertainty(0, 0, 0);
  private Timing timing = Timing.BEFORE_DEMAND;
  private double rate = 1;

  public Story(int weeks) {
    this.weeks = weeks;
  }

  /** The last supply holds for all later weeks. */
  public Story component(double stock, double holdingCost, double... supply) {
    components.add(new Component(stock, holdingCost, weekly(supply)));
    return this;
  }

  /** A component that is named twice goes in twice. */
  public Story product(double margin, double weeklyDemand, Integer... parts) {
    List<Integer> all = List.of(parts);
    segments.add(new Segment(0, products.size(), weekly(weeklyDemand)));
    products.add(
        new Product(
            100,
            margin,
            all.stream()
                .distinct()
                .map(part -> new Product.Part(part, Collections.frequency(all, part)))
                .toList()));
    return this;
  }

  public Story offer(int from, int to, double discount, double takeUp) {
    return offer(from, to, discount, takeUp, 0);
  }

  public Story offer(int from, int to, double discount, double takeUp, double fixedCost) {
    actions.add(
        new Action(
            new Campaign("offer " + actions.size(), fixedCost),
            from,
            List.of(new Action.Move(to, takeUp, discount, true)),
            0));
    return this;
  }

  public Story uncertainty(double cv, double correlation, double drift) {
    uncertainty = new Uncertainty(cv, correlation, drift);
    return this;
  }

  public Story timing(Timing newTiming) {
    timing = newTiming;
    return this;
  }

  public Story substitutionRate(double newRate) {
    rate = newRate;
    return this;
  }

  public ShapingProblem problem() {
    return new ShapingProblem(
        new Portfolio(products, components, segments, weeks),
        actions,
        new Conditions(rate, uncertainty, timing, 0.95));
  }

  private double[] weekly(double... given) {
    return IntStream.range(0, weeks)
        .mapToDouble(week -> given[Math.min(week, given.length - 1)])
        .toArray();
  }

  /** Products that share some components, with supply that is cut or overbought here and there. */
  public static Story random(long seed, int weeks) {
    SplittableRandom random = new SplittableRandom(seed);
    int products = random.nextInt(3, 7);
    int shared = random.nextInt(3);
    double[] use = new double[products + shared];
    Story story = new Story(weeks);
    for (int product = 0; product < products; product++) {
      double demand = random.nextInt(20, 200);
      List<Integer> parts = new ArrayList<>(List.of(product));
      for (int extra = shared == 0 ? 0 : random.nextInt(3); extra > 0; extra--) {
        parts.add(products + random.nextInt(shared));
      }
      parts.forEach(part -> use[part] += demand);
      story.product(random.nextInt(20, 45), demand, parts.toArray(Integer[]::new));
      for (int other = 0; other < products; other++) {
        if (other != product && random.nextInt(3) > 0) {
          story.offer(product, other, 0.01 * random.nextInt(2, 15), random.nextDouble(0.1, 0.7));
        }
      }
    }
    for (double weekly : use) {
      story.component(
          weekly * random.nextInt(3) * random.nextDouble(),
          random.nextDouble(1.5),
          random
              .doubles(weeks)
              .map(luck -> weekly * (luck < 0.15 ? 0.3 : luck > 0.85 ? 1.7 : 1))
              .toArray());
    }
    return story;
  }
}
