package planbook.models.promising.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import planbook.models.Week;
import planbook.models.promising.Programs;
import planbook.models.promising.Story;
import planbook.models.promising.input.Amounts;
import planbook.models.promising.input.ConsumptionOrder;
import planbook.models.promising.input.Order;
import planbook.models.promising.input.Policy;
import planbook.models.promising.input.ProductInput;
import planbook.models.promising.input.Timing;
import planbook.models.promising.problem.AllocationRequest;
import planbook.models.promising.problem.Commitments;
import planbook.models.promising.problem.Demand;
import planbook.models.promising.solver.allocation.Allocation;
import planbook.models.promising.solver.allocation.Allotment;
import planbook.models.promising.solver.scoring.CustomerHistory;
import planbook.models.promising.solver.scoring.CustomerRanking;
import planbook.models.promising.solver.scoring.Scorecard;

class LinearProgramsTest {
  private static final int CASES = Integer.getInteger("planbook.cases", 400);
  private static final Week NOW = new Week(0);

  private static CustomerRanking ranking(ProductInput product) {
    List<Scorecard> cards =
        Scorecard.of(new CustomerHistory(product, new Demand(product)).ofAllCustomers(NOW));
    return new CustomerRanking(cards, cards.size(), product.policy());
  }

  @Test
  void allocationEqualsItsLp() {
    for (int seed = 0; seed < CASES; seed++) {
      ProductInput product = Story.random(seed).product();
      CustomerRanking ranking = ranking(product);
      Timing timing = product.policy().timing();
      List<AllocationRequest> requests =
          new Demand(product).requests(new Week(-9), NOW, new Week(9));
      long[] supply = new AvailableToPromise(new Commitments(product, NOW).free()).from(NOW);
      List<Allotment> allotments =
          new Allocation(NOW, supply, requests, ranking, timing).allotments();
      // Reservations come first, and the forecasts share what they leave.
      for (boolean reserved : List.of(true, false)) {
        List<AllocationRequest> these =
            requests.stream().filter(request -> request.reserved() == reserved).toList();
        double best = Programs.allocation(supply, these, ranking, timing);
        double value = 0;
        for (AllocationRequest request : these) {
          long held = 0;
          for (Allotment part :
              allotments.stream().filter(one -> one.request().equals(request)).toList()) {
            int week = part.supplyWeek().index();
            double score = ranking.score(ranking.segmentOf(request.customer()));
            value +=
                Amounts.units(part.amount())
                    * Programs.value(score, week, request.week().index(), timing);
            held += part.amount();
            supply[week] -= part.amount();
            assertThat(supply[week]).isNotNegative();
            assertThat(week - request.week().index()).isLessThanOrEqualTo(timing.maxWeeksLate());
          }
          assertThat(held).isLessThanOrEqualTo(request.amount());
        }
        assertThat(value).as("seed " + seed).isCloseTo(best, within(1e-4));
      }
    }
  }

  @Test
  void promisingEqualsItsLp() {
    for (int seed = 0; seed < CASES / 2; seed++) {
      ProductInput product = Story.random(seed).product();
      CustomerRanking ranking = ranking(product);
      AvailableToPromise available = new AvailableToPromise(new Commitments(product, NOW).free());
      OrderPromiser promiser =
          new OrderPromiser(
              available,
              NOW,
              new Demand(product).requests(new Week(-9), NOW, NOW),
              ranking,
              product.policy());
      for (Order order : product.orders()) {
        if (order.due().index() < 0 || order.placed().since(order.due()) > 0) {
          continue;
        }
        List<double[]> sources = new ArrayList<>();
        for (int pool = 0; pool <= promiser.unallocatedPool(); pool++) {
          for (int week = 0; week < 12; week++) {
            long held =
                promiser.heldBy(pool, new Week(week)) - promiser.heldBy(pool, new Week(week - 1));
            sources.add(
                new double[] {
                  Amounts.units(held), value(product.policy(), ranking, order, pool, week)
                });
          }
        }
        List<OfferLine> offer = promiser.offer(order);
        double value = 0;
        for (OfferLine line : offer) {
          int week = line.delivery().supplyWeek().index();
          value +=
              Amounts.units(line.delivery().amount())
                  * value(product.policy(), ranking, order, line.pool(), week);
        }
        assertThat(value)
            .as("seed " + seed)
            .isCloseTo(Programs.promise(Amounts.units(order.amount()), sources), within(1e-5));
        promiser.accept(order, offer);
      }
    }
  }

  /** Negative for a source that equation 22, or the lateness limit, forbids. */
  private static double value(
      Policy policy, CustomerRanking ranking, Order order, int pool, int week) {
    int own = ranking.segmentOf(order.customer());
    boolean unallocated = pool == ranking.segments();
    int late = week - order.due().index();
    int above = unallocated ? 0 : ranking.rank(own) - ranking.rank(pool);
    boolean nested =
        above < 0 ? policy.nesting().down() : policy.nesting().upward() >= Math.max(1, above);
    if (late > policy.timing().maxWeeksLate() || !(pool == own || unallocated || nested)) {
      return -1;
    }
    if (policy.consumption() == ConsumptionOrder.HIGHEST_SCORE) {
      return Programs.value(
          unallocated ? 0 : ranking.score(pool), week, order.due().index(), policy.timing());
    }
    int place = pool == own ? 0 : unallocated ? 1 : (above < 0 ? 10 : 20) - pool;
    return Programs.BASE - 30 * Math.max(0, late) - place + 0.01 * Math.min(0, late);
  }
}
