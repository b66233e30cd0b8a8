package planbook.models.copacking.solver.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.copacking.RandomStories;
import planbook.models.copacking.Story;
import planbook.models.copacking.input.ShiftCosts;
import planbook.models.copacking.input.UnitCosts;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.column.Column;
import planbook.models.copacking.solver.column.Schedule;
import planbook.models.copacking.solver.state.SearchState;

/** The bound is only a proof if pricing is exact, so it is held against trying every schedule. */
class PricerTest {
  @Test
  void pricingEqualsBruteForce() {
    int compared = 0;
    for (int seed = 0; seed < 900; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int sites = 1 + seed % 3;
      int horizon = sites == 1 ? 4 : 3;
      Story story =
          seed < 600
              ? RandomStories.of(seed, 1, sites, horizon, 6)
              : RandomStories.learned(seed, 1, sites, horizon, 6);
      WeeklyProblem problem = story.problem();
      if (!problem.conflicts().isEmpty()) {
        continue;
      }
      SearchState search =
          new SearchState(problem, new SolveLimits(0, Duration.ofHours(1), 1), SolveMonitor.NONE);
      double[] prices = random.doubles(search.rows.count(), -0.9, 8).toArray();
      PricingProblem pricing = new PricingProblem(search, 0, null, prices, false);
      Schedule firm = Schedule.firmOnly(problem.product(0), problem.horizon());
      ToDoubleFunction<Schedule> cost =
          schedule -> {
            Column column = Column.of(problem, search.rows, 0, schedule);
            return column.cost().total() + column.capacityCost(prices);
          };

      Pricer.Result result = Pricer.cheapest(pricing, cost.applyAsDouble(firm)).orElseThrow();

      double found = cost.applyAsDouble(Objects.requireNonNullElse(result.schedule(), firm));
      double best = bruteForce(pricing, firm, 0, cost);
      assertThat(found).as("seed %d", seed).isLessThanOrEqualTo(best + 1e-6);
      assertThat(result.lowerBound()).as("seed %d", seed).isCloseTo(found, within(1e-5));
      compared++;
    }
    assertThat(compared).isGreaterThan(600);
  }

  private static double bruteForce(
      PricingProblem pricing, Schedule schedule, int week, ToDoubleFunction<Schedule> cost) {
    if (week == pricing.problem.horizon()) {
      return cost.applyAsDouble(schedule);
    }
    double best = bruteForce(pricing, schedule, week + 1, cost);
    for (int site = 0; site < pricing.sites(); site++) {
      for (long units = 1;
          pricing.isOpen(site, week) && units <= Math.min(16, pricing.mostUnits(site, week));
          units++) {
        best =
            Math.min(best, bruteForce(pricing, schedule.with(week, site, units), week + 1, cost));
      }
    }
    return best;
  }

  @Test
  void billionsOfUnitsArePlannedToTheUnit() throws Exception {
    Story story = new Story(3);
    story.site().costs = new ShiftCosts(0, 0, 30);
    story.product(0, 3e9 + 1, 2e9 - 1, 1e9).madeAt(0, 1, 1e9).costs = new UnitCosts(500, 1, 0, 0);

    assertThat(story.solve().releases())
        .extracting(row -> row.release().quantity())
        .containsExactly(3_000_000_000L + 1, 2_000_000_000L, 1_000_000_000L);
  }
}
