package planbook.models.shaping.solver.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static planbook.models.shaping.input.choice.Distribution.FIXED;
import static planbook.models.shaping.input.choice.Distribution.LOGNORMAL;
import static planbook.models.shaping.input.choice.Distribution.NEGATIVE_LOGNORMAL;
import static planbook.models.shaping.input.choice.Distribution.NORMAL;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import planbook.models.Deadline;
import planbook.models.SolveMonitor;
import planbook.models.shaping.Survey;
import planbook.models.shaping.input.choice.Choice;
import planbook.models.shaping.input.choice.ChoiceHistory;
import planbook.models.shaping.input.choice.Distribution;
import planbook.models.shaping.problem.choice.Contrasts;
import planbook.models.shaping.problem.choice.Draws;
import planbook.models.shaping.problem.choice.ImportanceSampling;

class LikelihoodTest {
  static Stream<Arguments> shapes() {
    List<Distribution> mixed = List.of(FIXED, NORMAL, LOGNORMAL, NEGATIVE_LOGNORMAL);
    return Stream.of(
        Arguments.of(mixed, 1, false),
        Arguments.of(mixed, 3, true),
        Arguments.of(List.of(FIXED, FIXED), 1, true),
        Arguments.of(List.of(FIXED, FIXED), 2, false));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void theGradientMatchesFiniteDifferences(
      List<Distribution> distributions, int classes, boolean outside) {
    ChoiceHistory history =
        Survey.of(
            distributions, 20, 5, random -> new double[distributions.size() + (outside ? 1 : 0)]);
    ParameterLayout layout = new ParameterLayout(distributions, classes);

    RealVector point =
        new ArrayRealVector(new SplittableRandom(3).doubles(layout.size(), -1, 1).toArray());

    Contrasts contrasts = new Contrasts(history);
    Likelihood likelihood =
        new Likelihood(
            contrasts,
            layout,
            new Draws(20, layout.varying(), 200, 1),
            PosteriorMode.sampling(contrasts, layout, point),
            200,
            Deadline.withoutTimeLimit(SolveMonitor.NONE));

    RealVector gradient = likelihood.at(point).gradient();

    for (int at = 0; at < layout.size(); at++) {
      RealVector step = new ArrayRealVector(layout.size());
      step.setEntry(at, 1e-4);
      double rise =
          likelihood.at(point.add(step)).value() - likelihood.at(point.subtract(step)).value();
      assertThat(gradient.getEntry(at)).isCloseTo(rise / 2e-4, within(1e-5));
    }
  }

  @Test
  void aCustomerOfUnusualWeightsGetsTheExactIntegralWithAnySeed() {
    // Thirty times the dearer product, where the class's weight is -4 with a deviation of 1.
    Choice dearer = new Choice(List.of(new double[] {1}, new double[] {0}), 0);
    Contrasts contrasts =
        new Contrasts(
            new ChoiceHistory(
                Survey.attributes(List.of(NORMAL)), List.of(Collections.nCopies(30, dearer))));
    ParameterLayout layout = new ParameterLayout(List.of(NORMAL), 1);
    RealVector point = new ArrayRealVector(new double[] {-4, 1});
    ImportanceSampling sampling = PosteriorMode.sampling(contrasts, layout, point);
    double integral =
        IntStream.range(-1000, 1500)
                .mapToDouble(step -> step / 100.0)
                .map(z -> Math.exp(-z * z / 2) / Math.pow(1 + Math.exp(4 - z), 30))
                .sum()
            / 100
            / Math.sqrt(2 * Math.PI);

    for (int seed = 1; seed <= 10; seed++) {
      Likelihood likelihood =
          new Likelihood(
              contrasts,
              layout,
              new Draws(1, 1, 200, seed),
              sampling,
              200,
              Deadline.withoutTimeLimit(SolveMonitor.NONE));

      assertThat(likelihood.at(point).value()).isCloseTo(Math.log(integral), within(0.03));
    }
  }

  @Test
  void aCustomerWithThousandsOfChoicesDoesNotUnderflow() {
    ChoiceHistory history = Survey.of(List.of(NORMAL), 1, 3000, random -> new double[1]);
    Likelihood likelihood =
        new Likelihood(
            new Contrasts(history),
            new ParameterLayout(List.of(NORMAL), 1),
            new Draws(1, 1, 200, 1),
            ImportanceSampling.none(1),
            200,
            Deadline.withoutTimeLimit(SolveMonitor.NONE));

    assertThat(likelihood.at(new ArrayRealVector(2)).value())
        .isCloseTo(-3000 * Math.log(3), within(1e-6));
  }
}
