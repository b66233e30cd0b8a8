package planbook.models.network.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static planbook.models.network.Story.AGILE;
import static planbook.models.network.Story.LEAN;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import planbook.models.network.Story;
import planbook.models.network.input.Lane;
import planbook.models.network.input.Mode;
import planbook.models.network.input.Product;

class DesignEvaluatorTest {
  private static final Lane IN = new Lane(0, 0, LEAN, 0.5, 3);
  private static final Lane OUT = new Lane(0, 0, LEAN, 2, 5);
  private static final Route ROUTE = new Route(0, IN, OUT);

  private static Story story(double capacity) {
    return new Story()
        .holding(0.1)
        .throughput(0.25)
        .mode(new Mode(0, LEAN, 100, 1, 1, capacity, 70))
        .agile(0, capacity)
        .lean(1, capacity)
        .inbound(0, LEAN, 0.5, 3)
        .outbound(LEAN, 2, 5)
        .outbound(AGILE, 2, 5);
  }

  private static Evaluation evaluate(Story story, List<Integer> modes, Assignment assignment) {
    return new DesignEvaluator(story.input())
        .evaluate(new Design(modes, List.of(Optional.ofNullable(assignment))));
  }

  private static List<String> violations(Story story, Assignment assignment) {
    return evaluate(story, List.of(0, 2), assignment).violations();
  }

  @Test
  void eachPartIsCostedAndStockIsValuedAtWhatItHasCostSoFar() {
    Evaluation result =
        evaluate(story(100).product(100, 10), List.of(0, 2), new Assignment(ROUTE, 1, 0));

    assertThat(result.violations()).isEmpty();
    ProductCost cost = result.products().get(0);
    assertThat(cost.atFactory()).isEqualTo(SafetyStock.NONE);
    assertThat(cost.atCentre().units()).isEqualTo(3 * 10 * 2);
    assertThat(cost.atCentre().value()).isEqualTo(60 * 2.75);
    double stock = 0.1 * (60 * 2.75 + 30 * Math.sqrt(5) * 4.75);
    assertThat(Arrays.stream(CostPart.values()).mapToDouble(result::cost).toArray())
        .containsExactly(new double[] {100, 100, 50, 25, 200, stock, 70}, within(1e-9));
    assertThat(result.totalCost()).isCloseTo(545 + stock, within(1e-9));
  }

  @Test
  void aFactoryOneUnitOverItsCapacityIsFaulted() {
    assertThat(violations(story(99).product(100, 10), new Assignment(ROUTE, 0, 0)))
        .containsExactly("factory 0 is over its capacity");
  }

  @Test
  void onlyAProductWithoutDemandMayLackARoute() {
    assertThat(violations(story(100).product(100, 10), null))
        .containsExactly("product 0 has no route");
    assertThat(violations(story(100).product(0, 0), null)).isEmpty();
  }

  @Test
  void pinsHold() {
    Assignment assignment = new Assignment(ROUTE, 0, 0);
    assertThat(violations(story(100).pinned(1, 1, AGILE, Product.ANY), assignment))
        .containsExactly("product 0 breaks its pin");
    assertThat(violations(story(100).pinned(1, 1, Product.ANY, 1), assignment))
        .containsExactly("product 0 breaks its pin");
  }

  @Test
  void aFactoryRunsInOneOfItsOwnSegmentsAndItsProductsWithIt() {
    Story story = story(100).product(1, 1);
    Assignment assignment = new Assignment(ROUTE, 0, 0);
    assertThat(evaluate(story, List.of(1, 2), assignment).violations())
        .containsExactly("product 0 is in another segment than its factory");
    assertThat(evaluate(story, List.of(0, 1), assignment).violations())
        .containsExactly("factory 1 runs in another factory's mode");
    assertThat(evaluate(story, List.of(0), assignment).violations())
        .containsExactly("factories or products are missing");
  }

  @Test
  void lanesMustExistAndJoinUp() {
    for (Route broken :
        List.of(
            new Route(0, new Lane(0, 0, LEAN, 0, 3), OUT),
            new Route(0, IN, new Lane(0, 0, AGILE, 2, 5)),
            new Route(2, IN, OUT))) {
      assertThat(violations(story(100).product(1, 1), new Assignment(broken, 0, 0)))
          .singleElement()
          .asString()
          .contains("do not lead");
    }
  }

  @Test
  void noStagePromisesLaterThanItCouldDeliverWithoutStock() {
    for (Assignment broken :
        List.of(
            new Assignment(ROUTE, 1.1, 0),
            new Assignment(ROUTE, 0, 3.1),
            new Assignment(ROUTE, -1, 0),
            new Assignment(ROUTE, 0, Double.NaN))) {
      assertThat(violations(story(100).product(1, 1), broken))
          .containsExactly("product 0 has a service time out of range");
    }
  }
}
