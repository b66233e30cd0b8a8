package planbook.models.promising.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static planbook.models.promising.Story.delivery;

import java.util.List;
import org.junit.jupiter.api.Test;
import planbook.models.Week;
import planbook.models.promising.Story;
import planbook.models.promising.input.Delivery;
import planbook.models.promising.input.Order;
import planbook.models.promising.input.ProductInput;

class PromiseEvaluatorTest {
  private final ProductInput product =
      new Story(2, 5)
          .timing(0, 0, 1)
          .supply(1, 10)
          .supply(3, 5)
          .supply(4, 5)
          .order('A', 0, 2, 4, delivery(2, 4, 1))
          .order('B', 1, 2, 10)
          .product();
  private final PromiseEvaluator evaluator =
      new PromiseEvaluator(product, new Week(1), product.orders());

  private List<Promise> withB(Delivery... deliveries) {
    Order confirmed = product.orders().get(0);
    return List.of(
        new Promise(confirmed, confirmed.confirmed()),
        new Promise(product.orders().get(1), List.of(deliveries)));
  }

  @Test
  void soundPromisesGetTheirFigures() {
    List<Promise> promises = withB(delivery(2, 6, 1), delivery(3, 3, 3));
    assertThat(evaluator.service(promises, order -> true))
        .containsExactly(new Service(1, 4, 4, 4, 8), new Service(1, 10, 6, 9, 45));
  }

  @Test
  void stockIsCountedAtTheEndOfEachWeek() {
    ProductInput plain = new Story(1).supply(1, 10).order('A', 1, 3, 4).product();
    List<Promise> promises =
        List.of(new Promise(plain.orders().get(0), List.of(delivery(3, 4, 1))));
    assertThat(
            new PromiseEvaluator(plain, new Week(1), plain.orders())
                .averageStock(promises, new Week(4)))
        .isEqualTo((10 + 10 + 6 + 6) / 4.0);
  }

  @Test
  void eachBrokenRuleIsNamed() {
    assertThat(evaluator.violations(withB(delivery(2, 7, 1))))
        .containsExactly("the supply of week 1 is promised twice");
    assertThat(evaluator.violations(withB(delivery(1, 1, 1))))
        .containsExactly("B-2 is delivered before its due week");
    assertThat(evaluator.violations(withB(delivery(2, 1, 3))))
        .containsExactly("B-2 is delivered before its supply");
    assertThat(evaluator.violations(withB(delivery(4, 1, 4))))
        .containsExactly("B-2 is later than allowed");
    assertThat(evaluator.violations(withB(delivery(2, 6, 1), delivery(3, 5, 3))))
        .containsExactly("B-2 gets more than was ordered");
    assertThat(evaluator.violations(withB(delivery(2, -1, 1))))
        .containsExactly("B-2 has an empty delivery");
    assertThat(evaluator.violations(withB().subList(0, 1)))
        .singleElement()
        .asString()
        .contains("answered once");
  }

  @Test
  void aMovedConfirmationIsNeverReported() {
    List<Promise> moved =
        List.of(new Promise(product.orders().get(0), List.of(delivery(3, 4, 3))), withB().get(1));
    assertThatThrownBy(() -> evaluator.service(moved, order -> true))
        .hasMessageContaining("A-1 differs from what was confirmed");
  }
}
