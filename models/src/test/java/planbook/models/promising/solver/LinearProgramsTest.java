package planbook.models.promising.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import planbook.models.Week;
import planbook.models.promising.Amounts;
import planbook.models.promising.Consumption;
import planbook.models.promising.Order;
import planbook.models.promising.Policy;
import planbook.models.promising.ProductBook;
import planbook.models.promising.Programs;
import planbook.models.promising.Story;
import planbook.models.promising.Timing;
import planbook.models.promising.problem.Claim;
import planbook.models.promising.problem.Commitments;
import planbook.models.promising.problem.Demand;
import planbook.models.promising.score.History;
import planbook.models.promising.score.Ranking;
import planbook.models.promising.score.Scorecard;

class LinearProgramsTest {
  private static final int CASES = Integer.getInteger("planbook.cases", 400);
  private static final Week NOW = new Week(0);

  private static Ranking ranking(ProductBook book) {
    List<Scorecard> cards = Scorecard.of(new History(book, new Demand(book)).ofAllCustomers(NOW));
    return new Ranking(cards, cards.size(), book.policy());
  }

  @Test
  void allocationEqualsItsLp() {
    for (int seed = 0; seed < CASES; seed++) {
      ProductBook book = Story.random(seed).book();
      Ranking ranking = ranking(book);
      Timing timing = book.policy().timing();
      List<Claim> claims = new Demand(book).claims(new Week(-9), NOW, new Week(9));
      long[] supply = new Ledger(new Commitments(book, NOW).free()).from(NOW);
      List<Allotment> allotments =
          new Allocation(NOW, supply, claims, ranking, timing).allotments();
      // Reservations come first, and the forecasts share what they leave.
      for (boolean reserved : List.of(true, false)) {
        List<Claim> these = claims.stream().filter(claim -> claim.reserved() == reserved).toList();
        double best = Programs.allocation(supply, these, ranking, timing);
        double value = 0;
        for (Claim claim : these) {
          long held = 0;
          for (Allotment part :
              allotments.stream().filter(one -> one.claim().equals(claim)).toList()) {
            int week = part.supplyWeek().index();
            double score = ranking.score(ranking.segmentOf(claim.customer()));
            value +=
                Amounts.units(part.amount())
                    * Programs.value(score, week, claim.week().index(), timing);
            held += part.amount();
            supply[week] -= part.amount();
            assertThat(supply[week]).isNotNegative();
            assertThat(week - claim.week().index()).isLessThanOrEqualTo(timing.maxWeeksLate());
          }
          assertThat(held).isLessThanOrEqualTo(claim.amount());
        }
        assertThat(value).as("seed " + seed).isCloseTo(best, within(1e-4));
      }
    }
  }

  @Test
  void promisingEqualsItsLp() {
    for (int seed = 0; seed < CASES / 2; seed++) {
      ProductBook book = Story.random(seed).book();
      Ranking ranking = ranking(book);
      Ledger ledger = new Ledger(new Commitments(book, NOW).free());
      Desk desk =
          new Desk(
              ledger, NOW, new Demand(book).claims(new Week(-9), NOW, NOW), ranking, book.policy());
      for (Order order : book.orders()) {
        if (order.due().index() < 0 || order.placed().since(order.due()) > 0) {
          continue;
        }
        List<double[]> sources = new ArrayList<>();
        for (int pool = 0; pool <= desk.openPool(); pool++) {
          for (int week = 0; week < 12; week++) {
            long held = desk.heldBy(pool, new Week(week)) - desk.heldBy(pool, new Week(week - 1));
            sources.add(
                new double[] {
                  Amounts.units(held), value(book.policy(), ranking, order, pool, week)
                });
          }
        }
        List<Draw> offer = desk.offer(order);
        double value = 0;
        for (Draw draw : offer) {
          int week = draw.delivery().supplyWeek().index();
          value +=
              Amounts.units(draw.delivery().amount())
                  * value(book.policy(), ranking, order, draw.pool(), week);
        }
        assertThat(value)
            .as("seed " + seed)
            .isCloseTo(Programs.promise(Amounts.units(order.amount()), sources), within(1e-5));
        desk.accept(order, offer);
      }
    }
  }

  /** Negative for a source that equation 22, or the lateness limit, forbids. */
  private static double value(Policy policy, Ranking ranking, Order order, int pool, int week) {
    int own = ranking.segmentOf(order.customer());
    boolean unallocated = pool == ranking.segments();
    int late = week - order.due().index();
    int above = unallocated ? 0 : ranking.rank(own) - ranking.rank(pool);
    boolean nested =
        above < 0 ? policy.nesting().down() : policy.nesting().upward() >= Math.max(1, above);
    if (late > policy.timing().maxWeeksLate() || !(pool == own || unallocated || nested)) {
      return -1;
    }
    if (policy.consumption() == Consumption.HIGHEST_SCORE) {
      return Programs.value(
          unallocated ? 0 : ranking.score(pool), week, order.due().index(), policy.timing());
    }
    int place = pool == own ? 0 : unallocated ? 1 : (above < 0 ? 10 : 20) - pool;
    return Programs.BASE - 30 * Math.max(0, late) - place + 0.01 * Math.min(0, late);
  }
}
