package planbook.models.copacking.solver.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.copacking.RandomStories;
import planbook.models.copacking.Story;
import planbook.models.copacking.input.ShiftCosts;
import planbook.models.copacking.input.UnitCosts;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.column.Column;
import planbook.models.copacking.solver.column.MaterialCaps;
import planbook.models.copacking.solver.column.Restriction;
import planbook.models.copacking.solver.column.Schedule;
import planbook.models.copacking.solver.state.SearchState;

/** The bound is only a proof if pricing is exact, so it is held against trying every schedule. */
class PricerTest {
  @Test
  void pricingEqualsBruteForce() {
    int compared = 0;
    for (int seed = 0; seed < 2400; seed++) {
      int sites = 1 + seed % 3;
      int horizon = sites == 1 ? 4 : 3;
      Story story =
          seed % 4 > 0
              ? RandomStories.of(seed, 1, sites, horizon, 6)
              : RandomStories.learned(seed, 1, sites, horizon, 6);
      story = seed < 500 || seed >= 2000 ? story : RandomStories.withEveryRule(story, seed, 6);
      WeeklyProblem problem =
          (seed < 1600 ? story : RandomStories.withLastPlan(story, seed, 6)).problem();
      if (problem.conflicts().isEmpty() && problem.materialConflicts().isEmpty()) {
        new Case(problem, seed).check();
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(1500);
  }

  /** One product at random prices, under a random restriction. */
  private static final class Case {
    private final int seed;
    private final SplittableRandom random;
    private final SearchState search;
    private final ProductProblem product;
    private final double[] prices;
    private final Restriction restriction;
    private final Caps caps;

    Case(WeeklyProblem problem, int seed) {
      this.seed = seed;
      random = new SplittableRandom(seed);
      search =
          new SearchState(problem, new SolveLimits(0, Duration.ofHours(1), 1), SolveMonitor.NONE);
      product = problem.product(0);
      prices = random.doubles(search.resources.count(), seed % 5 == 0 ? -30 : -0.9, 8).toArray();
      restriction = restriction(problem.horizon(), problem.sites().size());
      long[] units = search.resources.caps().of(0);
      int week = random.nextInt(units.length);
      caps =
          units[week] == MaterialCaps.NO_CAP || product.product().takesBackorders()
              ? new Caps(units)
              : new Caps(units, week, random.nextInt(3) * random.nextDouble(12));
    }

    private Restriction restriction(int horizon, int sites) {
      Restriction drawn = Restriction.none(horizon);
      for (int decisions = random.nextInt(3); decisions > 0; decisions--) {
        int week = random.nextInt(horizon);
        int site = random.nextInt(sites);
        Restriction.Visit visit = new Restriction.Visit(site, week, random.nextInt(week, horizon));
        drawn =
            switch (product.firmQuantity(week) > 0
                ? 0
                : random.nextInt(product.changeCost(week) > 0 ? 7 : 6)) {
              case 6 -> drawn.payingChange(week);
              case 0 -> drawn.visiting(visit);
              case 1 -> drawn.avoiding(visit);
              case 2 -> drawn.releasing(site, week);
              case 3 -> drawn.between(week, random.nextInt(4), random.nextInt(4, 9));
              case 4 -> drawn.with(week, Restriction.Shifts.WHOLE);
              default -> drawn.with(week, Restriction.Shifts.PART_PAID);
            };
      }
      return drawn;
    }

    void check() {
      PricingProblem pricing =
          new PricingProblem(
              search,
              new ProductInLots(search.problem, 0),
              restriction,
              prices,
              caps,
              PricingProblem.Mode.EXACT);
      Schedule firm = Schedule.firmOnly(product, search.problem.horizon());
      Pricer.Result result = Pricer.cheapest(pricing, cost(firm)).orElseThrow();

      double found = cost(Objects.requireNonNullElse(result.schedule(), firm));
      double best = Math.min(found, bruteForce(firm, 0));
      assertThat(result.lowerBound()).as("seed %d", seed).isLessThanOrEqualTo(best + 1e-6);
      // Caps are a relaxation with several lead times, or where several weeks sell out before them.
      if (!search.resources.caps().isLimited(0) && Double.isFinite(best)) {
        assertThat(found).as("seed %d", seed).isCloseTo(best, within(1e-6));
        assertThat(result.lowerBound()).as("seed %d", seed).isCloseTo(found, within(1e-5));
      }
    }

    private double cost(Schedule schedule) {
      long[] released = schedule.releasedUpTo(product);
      boolean overCap =
          caps.excess(product, schedule) > 0
              || (product.product().takesBackorders()
                  && IntStream.range(0, released.length)
                      .anyMatch(week -> released[week] > caps.units()[week]));
      Column column = search.column(0, schedule);
      return overCap
          ? Double.POSITIVE_INFINITY
          : restriction.costOf(search.problem, product, column) + column.use().dot(prices);
    }

    private double bruteForce(Schedule schedule, int week) {
      if (week == search.problem.horizon()) {
        return cost(schedule);
      }
      double best = bruteForce(schedule, week + 1);
      for (int site = 0; site < search.problem.sites().size(); site++) {
        for (long units = 1;
            product.isOpen(site, week)
                && units
                    <= Math.min(Math.min(14, caps.units()[week]), search.mostUnits(0, site, week));
            units++) {
          best =
              product.lots(site).allows(units)
                  ? Math.min(best, bruteForce(schedule.with(week, site, units), week + 1))
                  : best;
        }
      }
      return best;
    }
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
