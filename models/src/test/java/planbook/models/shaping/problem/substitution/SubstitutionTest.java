package planbook.models.shaping.problem.substitution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import planbook.models.Deadline;
import planbook.models.SolveMonitor;
import planbook.models.shaping.Story;
import planbook.models.shaping.input.Action;
import planbook.models.shaping.input.choice.Attribute;
import planbook.models.shaping.input.choice.Distribution;
import planbook.models.shaping.input.choice.Offer;
import planbook.models.shaping.input.choice.ProductAttributes;
import planbook.models.shaping.problem.choice.ChoiceModel;
import planbook.models.shaping.problem.choice.LatentClass;
import planbook.models.shaping.problem.choice.RandomCoefficient;

class SubstitutionTest {
  private static ChoiceModel model(LatentClass... classes) {
    return new ChoiceModel(
        List.of(new Attribute("x", classes[0].coefficients().get(0).distribution())),
        List.of(classes),
        false);
  }

  private static LatentClass group(double share, double weight) {
    return new LatentClass(share, List.of(new RandomCoefficient(Distribution.FIXED, weight, 0)));
  }

  private static Substitution among(ChoiceModel model, double... values) {
    return new Substitution(
        model,
        new ProductAttributes(Arrays.stream(values).mapToObj(List::of).toList(), OptionalInt.of(0)),
        1);
  }

  private static double takeUp(Substitution substitution, int from, int to, double discount) {
    return substitution.moves(from, List.of(new Offer(to, discount))).get(0).share();
  }

  @Test
  void aDiscountThatClosesThePriceGapWinsHalfOfTheCustomers() {
    Substitution substitution = among(model(group(1, -0.05)), 80, 100);

    assertThat(takeUp(substitution, 0, 1, 0)).isCloseTo(1 / (1 + Math.E), within(1e-12));
    assertThat(takeUp(substitution, 0, 1, 0.2)).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void aFirstChoiceTellsWhichClassACustomerIsIn() {
    // Each class picks its favourite 9 times in 10, so 9 in 10 who pick a product favour it.
    Substitution substitution =
        among(model(group(0.5, Math.log(9)), group(0.5, -Math.log(9))), 0, 1);

    assertThat(takeUp(substitution, 0, 1, 0)).isCloseTo(0.9 * 0.1 + 0.1 * 0.9, within(1e-12));
  }

  @Test
  void withNormalWeightsItAgreesWithSimulatedCustomers() {
    double[] values = {0, 1, 3};
    Random random = new Random(1);
    double cameForTheFirst = 0;
    double switched = 0;
    for (int customer = 0; customer < 200_000; customer++) {
      double weight = 0.2 + random.nextGaussian();
      if (random.nextDouble() < 1 / (1 + Math.exp(weight) + Math.exp(3 * weight))) {
        cameForTheFirst++;
        switched += random.nextDouble() < 1 / (1 + Math.exp(-3 * weight)) ? 1 : 0;
      }
    }

    ChoiceModel model =
        model(new LatentClass(1, List.of(new RandomCoefficient(Distribution.NORMAL, 0.2, 1))));

    assertThat(takeUp(among(model, values), 0, 2, 0))
        .isCloseTo(switched / cameForTheFirst, within(0.006));
  }

  @Test
  void offersThatAreMadeTogetherShareTheCustomers() {
    List<Action.Move> moves =
        among(model(group(1, -1)), 5, 5, 5).moves(0, List.of(new Offer(1, 0), new Offer(2, 0)));

    assertThat(moves)
        .allSatisfy(move -> assertThat(move.share()).isCloseTo(1.0 / 3, within(1e-12)));
  }

  @Test
  void generatedActionsReachBeyondTheNearestProductsToOneThatSparesTheSharedComponent() {
    Story story = new Story(1).component(0, 0, 50).component(0, 0, 10);
    IntStream.range(0, 5).forEach(product -> story.product(30, 10, 0));
    story.product(30, 10, 1);

    List<Action> actions =
        GeneratedActions.of(
            story.problem().portfolio(),
            List.of(among(model(group(1, -0.1)), 90, 91, 92, 93, 94, 99)),
            Deadline.withoutTimeLimit(SolveMonitor.NONE));

    assertThat(
            actions.stream()
                .filter(action -> action.segment() == 0)
                .map(action -> action.moves().get(0).product())
                .distinct())
        .containsExactly(1, 2, 5);
  }
}
