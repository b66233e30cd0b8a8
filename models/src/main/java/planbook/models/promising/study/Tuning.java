package planbook.models.promising.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import planbook.models.Parallel;
import planbook.models.SolveMonitor;
import planbook.models.promising.input.Nesting;
import planbook.models.promising.input.Policy;
import planbook.models.promising.input.ProductInput;
import planbook.models.promising.input.Weights;
import planbook.models.promising.problem.Service;

/**
 * One product's best rules on the earlier half of a period, and how they did on the later half.
 *
 * @param bySegments the best trial for each number of segments
 * @param trials how many combinations were tried
 * @param complete false when a stop left some untried
 */
public record Tuning(
    ProductInput product,
    Trial best,
    List<Trial> bySegments,
    int trials,
    boolean complete,
    Service earlierAsSet,
    Service later,
    Service laterAsSet,
    Service laterFirstCome,
    PredictiveError earlierError,
    PredictiveError laterError) {
  private static final int STEPS = 10;
  private static final List<Integer> SEGMENTS = List.of(Policy.SEGMENT_PER_CUSTOMER, 6, 4, 2);

  /** A policy, and the service that it gave in the earlier weeks. */
  public record Trial(Policy policy, Service service) {
    /** The trial with more units on time, or else with more profit. In a tie, this one stays. */
    Trial betterOf(Trial other) {
      double gain = other.service.onTime() - service.onTime();
      boolean better =
          Math.abs(gain) > 1e-9 * (1 + service.onTime())
              ? gain > 0
              : other.service.profit() - service.profit() > 1e-9 * Math.abs(service.profit());
      return better ? other : this;
    }
  }

  /** Tunes one product after the other. After a stop, those not yet begun are left out. */
  public static List<Tuning> of(List<ProductInput> products, Period period, SolveMonitor monitor) {

    List<Tuning> tuned = new ArrayList<>();
    for (int i = 0; i < products.size() && !monitor.stopRequested(); i++) {
      tuned.add(of(products.get(i), period, monitor.part(i, products.size(), step -> step)));
    }
    return tuned;
  }

  private static Tuning of(ProductInput product, Period period, SolveMonitor monitor) {
    Backtest earlier = new Backtest(product, period.earlierHalf());
    Function<Policy, Trial> attempt = policy -> new Trial(policy, earlier.run(policy).service());
    List<Policy> design = design(product.policy(), earlier.customers());
    List<Trial> trials =
        Parallel.map(
            "Trying rules on the earlier weeks",
            design,
            (policy, part) -> attempt.apply(policy),
            monitor);
    Trial asSet = attempt.apply(product.policy());
    Trial best = trials.stream().reduce(asSet, Trial::betterOf);
    Map<Integer, Trial> bySegments = new TreeMap<>();
    trials.forEach(trial -> bySegments.merge(trial.policy().segments(), trial, Trial::betterOf));
    Backtest later = new Backtest(product, period.laterHalf());
    return new Tuning(
        product,
        best,
        List.copyOf(bySegments.values()),
        trials.size(),
        trials.size() == design.size(),
        asSet.service(),
        later.run(best.policy()).service(),
        later.run(BacktestRule.SETTINGS).service(),
        later.run(BacktestRule.FIRST_COME_FIRST_SERVED).service(),
        PredictiveError.of(product, period.earlierHalf()),
        PredictiveError.of(product, period.laterHalf()));
  }

  /**
   * The full factorial design without duplicates, which come from nesting beyond the top segment
   * and from empty segments.
   */
  static List<Policy> design(Policy set, int customers) {
    List<Policy> design = new ArrayList<>();
    for (int segments : SEGMENTS) {
      if (segments >= customers && segments != Policy.SEGMENT_PER_CUSTOMER) {
        continue;
      }
      boolean nested = set.nesting().down();
      for (int upward = 0; upward < Math.min(nested ? segments : 1, customers); upward++) {
        for (int accuracy = 0; accuracy <= STEPS; accuracy++) {
          for (int leadTime = 0; accuracy + leadTime <= STEPS; leadTime++) {
            Weights weights =
                new Weights(
                    (double) accuracy / STEPS,
                    (double) leadTime / STEPS,
                    (double) (STEPS - accuracy - leadTime) / STEPS);
            design.add(set.with(weights, segments, new Nesting(nested, upward)));
          }
        }
      }
    }
    return design;
  }
}
