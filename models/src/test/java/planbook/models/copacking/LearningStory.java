package planbook.models.copacking;

import java.util.Random;
import planbook.models.copacking.input.DatedQuantity;
import planbook.models.copacking.input.DemandBasis;
import planbook.models.copacking.input.UnitCosts;

/**
 * A case under the learned basis, with a forecast snapshot in every week and one site without
 * limits.
 */
public final class LearningStory {
  /** A quantity for a product and a week, which counts from the current one. */
  public interface Weekly {
    double of(int product, int week);
  }

  private LearningStory() {}

  /**
   * Each unit costs 2 to make and 20 to lose, and its orders become known when its week is over.
   *
   * @param past the weeks of history
   * @param future the weeks from the current one on that have snapshots and orders
   * @param forecast 0 for no row
   */
  public static Story of(
      int products,
      int leadTime,
      double holding,
      int past,
      int future,
      Weekly forecast,
      Weekly orders) {
    Story story = new Story(8);
    story.basis = new DemandBasis.Learned();
    story.site().leadTime = leadTime;
    for (int product = 0; product < products; product++) {
      story.product().madeAt(0, 2, 100).costs = new UnitCosts(20, holding, 0, 0);
      for (int made = -past; made < Math.max(1, future); made++) {
        for (int week = made; week < made + 13; week++) {
          if (forecast.of(product, week) > 0) {
            story.forecast.add(
                new DatedQuantity(
                    product, Story.week(week), forecast.of(product, week), Story.week(made)));
          }
        }
        double units = made < future ? orders.of(product, made) : 0;
        if (units > 0) {
          story.orders.add(
              new DatedQuantity(product, Story.week(made), units, Story.week(made + 1)));
        }
      }
    }
    return story;
  }

  /** A Poisson count. */
  public static int count(double mean, Random random) {
    int count = 0;
    for (double product = random.nextDouble();
        product > Math.exp(-mean);
        product *= random.nextDouble()) {
      count++;
    }
    return count;
  }
}
