package planbook.models.shaping.solver.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static planbook.models.shaping.input.choice.Distribution.FIXED;
import static planbook.models.shaping.input.choice.Distribution.LOGNORMAL;
import static planbook.models.shaping.input.choice.Distribution.NEGATIVE_LOGNORMAL;
import static planbook.models.shaping.input.choice.Distribution.NORMAL;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import planbook.models.Deadline;
import planbook.models.SolveMonitor;
import planbook.models.shaping.Cores;
import planbook.models.shaping.Survey;
import planbook.models.shaping.input.choice.Attribute;
import planbook.models.shaping.input.choice.Choice;
import planbook.models.shaping.input.choice.ChoiceHistory;
import planbook.models.shaping.input.choice.FitOptions;
import planbook.models.shaping.problem.choice.Collinearity;
import planbook.models.shaping.solver.estimation.FitFailure.Reason;

class EstimatorTest {
  private static Fit fit(ChoiceHistory history, int classes) throws FitFailure {
    return Estimator.fit(
        history, new FitOptions(classes, 150, 1), Deadline.withoutTimeLimit(SolveMonitor.NONE));
  }

  private static void assertRecovers(CoefficientEstimate found, double mean, double deviation) {
    assertThat(found.mean())
        .isCloseTo(mean, within(3 * found.meanError()))
        .isCloseTo(mean, withinPercentage(20));
    assertThat(found.deviation()).isCloseTo(deviation, within(3 * found.deviationError()));
  }

  /** One customer for each choice between a product with the attribute and one without. */
  private static ChoiceHistory votes(int with, int without) {
    List<double[]> shown = List.of(new double[] {1}, new double[] {0});
    return new ChoiceHistory(
        Survey.attributes(List.of(FIXED)),
        IntStream.range(0, with + without)
            .mapToObj(at -> List.of(new Choice(shown, at < with ? 0 : 1)))
            .toList());
  }

  @Test
  void threeInFourPreferringOneProductGiveTheTextbookLogOdds() throws FitFailure {
    Fit fit = fit(votes(75, 25), 1);

    assertThat(fit.coefficients().get(0).mean()).isCloseTo(Math.log(3), within(1e-3));
    assertThat(fit.coefficients().get(0).meanError())
        .isCloseTo(Math.sqrt(1.0 / 75 + 1.0 / 25), within(1e-3));
    assertThat(fit.logLikelihood())
        .isCloseTo(75 * Math.log(0.75) + 25 * Math.log(0.25), within(1e-4));
  }

  @Test
  void knownWeightsOfEveryDistributionAreRecoveredWithThePullOfBuying() throws FitFailure {
    ChoiceHistory history =
        Survey.of(
            List.of(FIXED, NORMAL, LOGNORMAL, NEGATIVE_LOGNORMAL),
            400,
            10,
            random ->
                new double[] {
                  0.8,
                  -1 + 0.7 * random.nextGaussian(),
                  Math.exp(0.5 * random.nextGaussian()),
                  -Math.exp(-0.3 + 0.4 * random.nextGaussian()),
                  -1
                });

    List<CoefficientEstimate> found = fit(history, 1).coefficients();

    assertRecovers(found.get(0), 0.8, 0);
    assertRecovers(found.get(1), -1, 0.7);
    assertRecovers(found.get(2), 1.133, 0.604);
    assertRecovers(found.get(3), -0.803, 0.334);
    assertRecovers(found.get(4), -1, 0);
    assertThat(found.get(4).attribute()).isEqualTo(Attribute.BUYING);
  }

  @Test
  void twoClassesWithVariationInsideAreToldApart() throws FitFailure {
    ChoiceHistory history =
        Survey.of(
            List.of(NORMAL, FIXED),
            400,
            10,
            random ->
                random.nextDouble() < 0.7
                    ? new double[] {1.5 + 0.6 * random.nextGaussian(), -1}
                    : new double[] {-1.5 + 0.6 * random.nextGaussian(), 1.5});

    Fit fit = fit(history, 2);

    assertThat(fit.model().classes().get(0).share()).isCloseTo(0.7, within(0.06));
    assertRecovers(fit.coefficients().get(0), 1.5, 0.6);
    assertRecovers(fit.coefficients().get(1), -1, 0);
    assertRecovers(fit.coefficients().get(2), -1.5, 0.6);
    assertRecovers(fit.coefficients().get(3), 1.5, 0);
    assertThat(fit.logLikelihood()).isGreaterThan(fit(history, 1).logLikelihood() + 100);
  }

  @Test
  void weightsThatDoNotVaryGetASpreadNearZeroAndNoFailure() throws FitFailure {
    ChoiceHistory history =
        Survey.of(List.of(NORMAL, NEGATIVE_LOGNORMAL), 200, 8, random -> new double[] {1, -1});

    assertThat(fit(history, 1).coefficients())
        .allSatisfy(each -> assertThat(each.deviation()).isLessThan(0.3));
  }

  @Test
  void neitherUnitsNorTheNumberOfCoresChangeTheFit() throws Exception {
    ChoiceHistory history =
        Survey.of(
            List.of(NORMAL, LOGNORMAL),
            80,
            8,
            random ->
                new double[] {1 + random.nextGaussian(), Math.exp(0.5 * random.nextGaussian())});
    Fit fit = Cores.with(1, () -> fit(history, 1));

    Fit rescaled =
        fit(Survey.changed(history, values -> new double[] {1e6 * values[0], 1e-4 * values[1]}), 1);

    assertThat(Cores.with(5, () -> fit(history, 1))).isEqualTo(fit);
    assertThat(1e6 * rescaled.coefficients().get(0).mean())
        .isCloseTo(fit.coefficients().get(0).mean(), within(1e-4));
    assertThat(1e-4 * rescaled.coefficients().get(1).meanError())
        .isCloseTo(fit.coefficients().get(1).meanError(), within(1e-4));
  }

  @Test
  void constantAndRepeatedAttributesAreFoundBeforeAnyFit() {
    ChoiceHistory history =
        Survey.changed(
            Survey.of(Collections.nCopies(4, FIXED), 10, 5, random -> new double[4]),
            values -> new double[] {values[0], 7, values[2], 2 * values[0] - values[2] + 1});

    assertThat(Collinearity.in(history))
        .containsExactly(new Collinearity(1, List.of()), new Collinearity(3, List.of(0, 2)));
  }

  @Test
  void anAttributeThatAlwaysWinsHasNoEstimate() {
    assertFails(votes(40, 0), 1, Reason.PERFECT_PREDICTION);
  }

  @Test
  void aLognormalWeightOfTheWrongSignHasNoEstimate() {
    assertFails(
        Survey.of(List.of(FIXED, LOGNORMAL), 100, 8, random -> new double[] {1, -1}),
        1,
        Reason.WRONG_SIGN);
  }

  @Test
  void oneVoteEachCannotShowTwoClasses() {
    assertFails(votes(75, 25), 2, Reason.TOO_MANY_CLASSES);
  }

  private static void assertFails(ChoiceHistory history, int classes, Reason reason) {
    assertThatThrownBy(() -> fit(history, classes))
        .isInstanceOfSatisfying(
            FitFailure.class, failure -> assertThat(failure.reason()).isEqualTo(reason));
  }
}
