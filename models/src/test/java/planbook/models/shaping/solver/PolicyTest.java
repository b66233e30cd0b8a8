package planbook.models.shaping.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import planbook.models.Deadline;
import planbook.models.SolveMonitor;
import planbook.models.shaping.Story;
import planbook.models.shaping.input.Timing;
import planbook.models.shaping.problem.DemandPath;
import planbook.models.shaping.problem.Episode;
import planbook.models.shaping.problem.Policy;
import planbook.models.shaping.problem.ShapingProblem;
import planbook.models.shaping.solver.greedy.GreedyPolicy;
import planbook.models.shaping.solver.value.ValueFunction;

/** Holds the approximate policy against optima that are found in other ways. */
class PolicyTest {
  @ParameterizedTest
  @CsvSource({
    // margin of B, discount, stock of B, supply of A in week 3, timing

    "30, 0.1, 12, 0, BEFORE_DEMAND",
    "36, 0.02, 8, 3, BEFORE_DEMAND",
    "25, 0.05, 12, 0, AFTER_DEMAND"
  })
  void onTwoProductsItCostsWithinTwoPercentOfValueIteration(
      double margin, double discount, double stock, double cut, Timing timing) {
    ShapingProblem problem =
        new Story(10)
            .component(0, 1, 10, 10, 10, cut, 10)
            .component(stock, 1, 10)
            .product(30, 10, 0)
            .product(margin, 10, 1)
            .offer(0, 1, discount, 0.5)
            .offer(1, 0, discount, 0.5)
            .uncertainty(0.225, 0, 0)
            .timing(timing)
            .problem();

    double optimum = cost(problem, new ValueIteration(problem));
    double approximate =
        cost(PolicyTraining.train(problem, 1, Deadline.withoutTimeLimit(SolveMonitor.NONE)));

    assertThat(approximate).isCloseTo(optimum, withinPercentage(2));
    assertThat(approximate).isLessThanOrEqualTo(cost(ValueFunction.none(problem)));
  }

  @Test
  void withCertainDemandItGetsNearlyAllThatAPlanOverAllWeeksCouldGain() {
    double possible = 0;
    double gained = 0;
    for (int seed = 0; seed < 20; seed++) {
      ShapingProblem problem = Story.random(seed, 8).problem();
      double least = PlainMip.leastCost(problem);
      double unshaped = cost(problem, Policy.NO_SHAPING);

      double approximate =
          cost(PolicyTraining.train(problem, 1, Deadline.withoutTimeLimit(SolveMonitor.NONE)));

      assertThat(approximate).as("seed " + seed).isBetween(least - 1e-3, unshaped + 1e-3);
      possible += unshaped - least;
      gained += unshaped - approximate;
    }
    assertThat(gained).isGreaterThan(0.95 * possible);
  }

  @Test
  void itPicksCampaignsWithFixedCostsAsWellAsAMipDoes() {
    double possible = 0;
    double gained = 0;
    for (int seed = 0; seed < 40; seed++) {
      ShapingProblem problem = withFixedCosts(new SplittableRandom(seed));
      double unshaped = cost(problem, Policy.NO_SHAPING);

      double chosen = cost(ValueFunction.none(problem));

      assertThat(chosen).as("seed " + seed).isLessThanOrEqualTo(unshaped + 1e-6);
      possible += unshaped - PlainMip.leastCost(problem);
      gained += unshaped - chosen;
    }
    assertThat(gained).isBetween(0.97 * possible, 1.001 * possible);
  }

  private static ShapingProblem withFixedCosts(SplittableRandom random) {
    Story story = new Story(1);
    for (int product = 0; product < 5; product++) {
      story.component(0, 1, random.nextInt(40, 160)).product(30, 100, product);
      for (int other = 0; other < 5; other++) {
        if (other != product) {
          story.offer(
              product,
              other,
              0.01 * random.nextInt(15),
              random.nextDouble(0.2, 0.8),
              random.nextInt(600));
        }
      }
    }
    return story.problem();
  }

  private static double cost(ValueFunction values) {
    try (GreedyPolicy policy = new GreedyPolicy(values)) {
      return cost(values.problem(), policy);
    }
  }

  private static double cost(ShapingProblem problem, Policy policy) {
    return DemandPath.antithetic(problem, 40, 7, DemandPath.Purpose.EVALUATION).stream()
        .mapToDouble(
            path ->
                Episode.simulate(
                        problem, policy, path, Deadline.withoutTimeLimit(SolveMonitor.NONE))
                    .discountedCost())
        .average()
        .orElseThrow();
  }
}
