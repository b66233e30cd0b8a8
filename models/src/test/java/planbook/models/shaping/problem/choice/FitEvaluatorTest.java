package planbook.models.shaping.problem.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static planbook.models.shaping.input.choice.Distribution.FIXED;

import java.util.List;
import org.junit.jupiter.api.Test;
import planbook.models.shaping.Survey;
import planbook.models.shaping.input.choice.Attribute;
import planbook.models.shaping.input.choice.Choice;
import planbook.models.shaping.input.choice.ChoiceHistory;

class FitEvaluatorTest {
  @Test
  void theEvaluatorGivesTheLogitFormulaAndRefusesAnyOtherClaim() {
    List<Attribute> attributes = Survey.attributes(List.of(FIXED));
    List<double[]> shown = List.of(new double[] {1}, new double[] {2});
    ChoiceHistory history =
        new ChoiceHistory(
            attributes,
            List.of(List.of(new Choice(shown, 1), new Choice(shown, Choice.WALKED_AWAY))));
    ChoiceModel doubling =
        new ChoiceModel(
            attributes,
            List.of(new LatentClass(1, List.of(new RandomCoefficient(FIXED, Math.log(2), 0)))),
            true);

    double recomputed =
        FitEvaluator.logLikelihood(
            doubling, history, new Draws(1, 0, 1, 1), ImportanceSampling.none(0), 1);

    assertThat(recomputed).isCloseTo(Math.log(4.0 / 7 / 7), within(1e-12));
    assertThatThrownBy(() -> FitEvaluator.confirm(recomputed + 0.01, recomputed))
        .hasMessageContaining("claims");
  }
}
