package planbook.models.network.solver.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static planbook.models.network.Story.LEAN;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import planbook.models.network.PaperMip;
import planbook.models.network.Story;
import planbook.models.network.input.Mode;
import planbook.models.network.input.NetworkInput;
import planbook.models.network.input.Product;
import planbook.models.network.problem.Assignment;
import planbook.models.network.problem.DesignEvaluator;
import planbook.models.network.problem.Network;

class RoutePricerTest {
  @Test
  void theBestCornerEqualsASearchOverAllServiceTimes() {
    SplittableRandom random = new SplittableRandom(1);
    Set<List<Boolean>> corners = new HashSet<>();
    for (int run = 0; run < 500; run++) {
      DoubleSupplier any = () -> Math.exp(random.nextDouble(-3, 3));
      NetworkInput input =
          new Story()
              .holding(0.25)
              .product(100, 60)
              .mode(
                  new Mode(
                      0,
                      LEAN,
                      any.getAsDouble(),
                      any.getAsDouble(),
                      any.getAsDouble(),
                      Story.NO_LIMIT,
                      0))
              .inbound(0, LEAN, any.getAsDouble(), any.getAsDouble())
              .outbound(LEAN, any.getAsDouble(), any.getAsDouble())
              .input();
      Product product = input.products().get(0);
      RoutePricer pricer = RoutePricer.withStock(new Network(input));

      Assignment best = pricer.cheapest(product, route -> true).orElseThrow();

      double searched =
          PaperMip.routeCost(
              input,
              product,
              input.modes().get(0),
              input.inbound().get(0),
              input.outbound().get(0),
              40);
      assertThat(pricer.cost(product, best.route())).isCloseTo(searched, within(1e-9 * searched));
      assertThat(new DesignEvaluator(input).cost(product, best).total())
          .isCloseTo(searched, within(1e-9 * searched));
      corners.add(List.of(best.factoryServiceTime() == 0, best.centreServiceTime() == 0));
    }
    assertThat(corners).hasSize(4);
  }
}
