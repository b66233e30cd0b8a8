package planbook.models.copacking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import planbook.models.copacking.input.DatedQuantity;
import planbook.models.copacking.input.DemandBasis;
import planbook.models.copacking.input.ForecastAccuracy;
import planbook.models.copacking.input.HorizonEnd;
import planbook.models.copacking.input.LastPlan;
import planbook.models.copacking.input.LotRule;
import planbook.models.copacking.input.RampLimits;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.input.ShiftBand;
import planbook.models.copacking.input.ShiftCosts;
import planbook.models.copacking.input.Stability;
import planbook.models.copacking.input.UnitCosts;

/** Seeded cases that draw on every feature of the model. */
public final class RandomStories {
  private final SplittableRandom random;

  private RandomStories(long seed) {
    random = new SplittableRandom(seed);
  }

  /** A case whose products are asked for less than {@code demand} units a week. */
  public static Story of(long seed, int products, int sites, int horizon, int demand) {
    return new RandomStories(seed).story(products, sites, horizon, demand);
  }

  /** The same under the learned basis, with up to eight weeks of history. */
  public static Story learned(long seed, int products, int sites, int horizon, int demand) {
    Story story = of(seed, products, sites, horizon, demand);
    story.basis = new DemandBasis.Learned();
    SplittableRandom random = new SplittableRandom(~seed);
    for (int week = -random.nextInt(9); week < 0; week++) {
      for (int product = 0; product < products; product++) {
        story.forecast.add(
            new DatedQuantity(
                product,
                Story.week(week),
                random.nextInt(4) == 0 ? 0 : random.nextInt(demand / 2, demand),
                null));
        story.orders.add(
            new DatedQuantity(
                product, Story.week(week), random.nextInt(demand), Story.week(week + 1)));
      }
    }
    return story;
  }

  /** Adds lot rules, backorders and materials to a case. */
  public static Story withEveryRule(Story story, long seed, int demand) {
    RandomStories dice = new RandomStories(31 * seed + 7);
    int products = story.input().products().size();
    for (int product = 0; product < products; product++) {
      dice.lotsAndBackorders(story.item(product), demand);
    }
    for (int material = dice.random.nextInt(products + 2); material > 0; material--) {
      dice.material(story, products, demand);
    }
    return story;
  }

  private void lotsAndBackorders(Story.Item item, int most) {
    long usual = (long) pick(1, 1, 2, 3, most / 3.0);
    item.rates()
        .replaceAll(
            rate ->
                chance(0.2)
                    ? rate
                    : new Rate(
                        rate.site(),
                        rate.unitCost(),
                        rate.unitsPerShift(),
                        new LotRule(
                            chance(0.5) ? 0 : random.nextInt(most),
                            chance(0.75) ? usual : (long) pick(1, 2, 4, 5),
                            pick(0, 2, 9),
                            pick(0, 0, 0.1, 0.4))));
    if (chance(0.4)) {
      item.waitsAt(pick(0, 0.5, 2, 30));
      item.stock = chance(0.3) ? -random.nextInt(most) - pick(0, 0.5) : item.stock;
    }
  }

  private void material(Story story, int products, int most) {
    Story.Supply supply = story.material(0);
    int owner = random.nextInt(products);
    double weekly = 0;
    for (int product = 0; product < products; product++) {
      if (product == owner || chance(Math.min(0.5, 4.0 / products))) {
        double perUnit = pick(1, 1, 2, 0.25, 12);
        supply.usedBy(product, perUnit);
        weekly += perUnit * most / 2;
      }
    }
    supply.stock = chance(0.15) ? 0 : Math.rint(weekly * random.nextDouble(0.2, 2.5));
    for (int receipts = random.nextInt(3); receipts > 0; receipts--) {
      supply.receives(
          random.nextInt(-1, story.horizon),
          Math.rint(weekly * random.nextDouble(2)) + pick(0, 0.5));
    }
    if (chance(0.6)) {
      supply.boughtIn(random.nextInt(4));
    }
  }

  private Story story(int products, int sites, int horizon, int demand) {
    Story story = new Story(horizon);
    story.reallocationCost = pick(0, 5, 40);
    story.fixed = chance(0.2);
    story.shortfallShare = pick(0.02, 0.1, 0.6);
    if (chance(0.2)) {
      story.basis = new DemandBasis.Newsvendor(pick(0.9, 1), pick(1, 3));
    }
    for (int site = 0; site < sites; site++) {
      site(story.site(), horizon, (double) products / sites);
    }
    for (int product = 0; product < products; product++) {
      product(story, product, sites, demand);
    }
    return story;
  }

  private void site(Story.SiteTerms site, int horizon, double scale) {
    site.leadTime = (int) pick(0, 1, 1, 1, 2, 3);
    double min = pick(0, 0.5, 1) * scale;
    double max = min + pick(0, 0.5, 1.5) * scale;
    site.band = new ShiftBand(min, max, max + pick(0, 0.5, 2, Story.NONE) * scale);
    site.costs = new ShiftCosts(pick(0, 10, 30), pick(0, 15, 80), pick(0, 3, 12));
    site.ramp = new RampLimits(pick(0.25, 1, Story.NONE), pick(0.25, 0.5, 1));
    site.lastWeek = pick(0, 0.7, 1, 2) * scale;
    if (chance(0.3)) {
      site.calendar.put(
          Story.week(random.nextInt(-1, horizon)), new ShiftBand(0, 0, pick(0, 0.5) * scale));
    }
    if (chance(0.4)) {
      site.technologies.put("wrap", pick(0, 0.5, 1) * scale);
    }
  }

  private void product(Story story, int index, int sites, int most) {
    double[] demand = new double[story.horizon + 3];
    double fraction = pick(0, 0, 0, 0.25, 0.1);
    Arrays.setAll(
        demand, week -> chance(0.3) ? 0 : random.nextInt(most) + fraction * random.nextInt(4));
    Story.Item item = story.product(demand);
    item.stock = chance(0.5) ? 0 : random.nextInt(most) + fraction;
    item.costs = new UnitCosts(pick(3, 10, 25), pick(0, 0.1, 0.5), pick(0, 0.4), 4);
    item.site = random.nextInt(-1, sites);
    item.safetyTime = (int) pick(1, 1, 2, 3);
    item.technology = chance(0.4) ? "wrap" : "";
    item.accuracy = new ForecastAccuracy(new TreeMap<>(Map.of(0, 0.1, 2, 0.3)));
    story.orders.add(
        new DatedQuantity(
            index,
            Story.week(random.nextInt(3)),
            random.nextInt(most),
            Story.week(random.nextInt(-1, 2))));
    int firmWeek = chance(0.25) ? random.nextInt(story.horizon) : -9;
    for (int site = 0; site < sites; site++) {
      if (chance(0.85)) {
        item.madeAt(
            site,
            1 + random.nextInt(30) / 10.0,
            1 + random.nextInt(most / 4, most) + pick(0, 0, 0, 0.5));
        if (firmWeek >= 0 && chance(0.6)) {
          story.released(index, site, firmWeek, chance(0.4) ? 0 : random.nextInt(most / 2));
          firmWeek = -9;
        }
      }
      if (chance(0.3)) {
        story.released(index, site, -1 - random.nextInt(2), random.nextInt(most));
      }
    }
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private double pick(double... options) {
    return options[random.nextInt(options.length)];
  }

  /** Adds a last plan with change costs, and lets some cases carry on. */
  public static Story withLastPlan(Story story, long seed, int demand) {
    RandomStories dice = new RandomStories(17 * seed + 3);
    List<Release> lines = new ArrayList<>();
    for (int product = 0; product < story.input().products().size(); product++) {
      List<Rate> rates = story.item(product).rates();
      for (int week = 0; week < story.horizon && !rates.isEmpty(); week++) {
        Rate rate = rates.get(dice.chance(0.7) ? 0 : dice.random.nextInt(rates.size()));
        if (dice.chance(0.6)) {
          lines.add(
              new Release(
                  product,
                  rate.site(),
                  Story.week(week),
                  (double) rate.lots().atLeast(1 + dice.random.nextInt(demand))));
        }
      }
    }
    story.lastPlan = LastPlan.of(Story.week(0), story.horizon, lines);
    story.stability = new Stability(0, dice.pick(0, 1, 6, 40), (int) dice.pick(2, 99, 99));
    story.horizonEnd = dice.chance(0.5) ? HorizonEnd.CARRY_ON : HorizonEnd.RUN_DOWN;
    return story;
  }
}
