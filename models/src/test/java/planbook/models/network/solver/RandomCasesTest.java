package planbook.models.network.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import planbook.models.Deadline;
import planbook.models.InfeasibleException;
import planbook.models.SolveMonitor;
import planbook.models.network.PaperMip;
import planbook.models.network.RandomNetworks;
import planbook.models.network.Story;
import planbook.models.network.input.NetworkInput;
import planbook.models.network.input.Product;
import planbook.models.network.input.SegmentRule;
import planbook.models.network.problem.Conflict;
import planbook.models.network.problem.DesignEvaluator;
import planbook.models.network.problem.Network;
import planbook.models.network.result.CheckedDesign;
import planbook.models.network.solver.assignment.FractionalAssignment;
import planbook.models.network.solver.assignment.TransportationSolver;
import planbook.models.network.solver.mip.CompactMip;
import planbook.models.network.solver.pricing.CostTable;
import planbook.models.network.solver.pricing.RoutePricer;
import planbook.models.network.solver.rules.RuleSearch;
import planbook.models.network.solver.state.Incumbent;
import planbook.models.network.solver.state.ModeDomains;
import planbook.models.network.solver.state.SearchBudget;
import planbook.models.network.solver.state.SearchResult;
import planbook.models.network.solver.state.Solution;
import planbook.models.network.solver.state.WorkCounter;
import planbook.models.network.study.NetworkStudy;
import planbook.models.network.study.Strategy;

class RandomCasesTest {
  private static final int CASES = Integer.getInteger("planbook.cases", 400) / 16;

  private static Deadline deadline() {
    return Deadline.withoutTimeLimit(SolveMonitor.NONE);
  }

  private static CostTable table(NetworkInput input) {
    return CostTable.of(RoutePricer.withStock(new Network(input)));
  }

  private static SearchResult solve(CostTable table) {
    return DesignSearch.solve(table, ModeDomains.all(table), SearchBudget.OPTIMUM, 0, deadline());
  }

  private static void assertSame(double cost, double expected, int seed) {
    assertThat(Math.min(cost, 1e15))
        .as("seed %d", seed)
        .isCloseTo(Math.min(expected, 1e15), within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theOptimumEqualsThePapersMipAndNoStrategyBeatsIt(boolean capacities)
      throws TimeoutException {
    int solved = 0;
    for (int seed = 0; seed < CASES; seed++) {
      NetworkInput input = RandomNetworks.of(seed, 5 + seed % 13, 1 + seed % 5, capacities);
      double expected = PaperMip.solve(input);
      try {
        NetworkStudy study =
            NetworkStudy.solve(
                new Network(input),
                Optional.of(Story.SEGMENTS),
                List.of(new SegmentRule(60, 0.8)),
                Story.EXACT,
                SolveMonitor.NONE);
        assertSame(study.evaluation().totalCost(), expected, seed);
        assertSame(study.lowerBound(), expected, seed);
        assertThat(study.strategies().stream().flatMap(strategy -> strategy.result().stream()))
            .allMatch(checked -> checked.cost() >= expected - 1e-4);
        solved++;
      } catch (InfeasibleException none) {
        assertThat(expected).as("seed %d", seed).isInfinite();
        assertThat(none.conflicts(Conflict.class)).isNotEmpty();
      }
    }
    assertThat(solved).isGreaterThan(CASES / 2);
  }

  @Test
  void networkFirstHasTheFlowsOfThePapersMipWithoutStock() throws Exception {
    int compared = 0;
    for (int seed = 0; seed < CASES / 3; seed++) {
      NetworkInput input = RandomNetworks.of(seed, 8, 3, seed % 2 == 1);
      NetworkInput freeStock =
          new NetworkInput(
              0,
              input.products(),
              input.modes(),
              input.throughputCosts(),
              input.inbound(),
              input.outbound());
      double expected = PaperMip.solve(freeStock);
      if (Double.isFinite(expected)) {
        CheckedDesign first =
            NetworkStudy.solve(
                    new Network(input), Optional.empty(), List.of(), Story.EXACT, SolveMonitor.NONE)
                .strategies()
                .stream()
                .filter(strategy -> strategy.kind() instanceof Strategy.NetworkFirst)
                .findFirst()
                .flatMap(Strategy::result)
                .orElseThrow();
        assertSame(
            new DesignEvaluator(freeStock).evaluate(first.design()).totalCost(), expected, seed);
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(CASES / 8);
  }

  @Test
  void withManyFactoriesTheBoundsCutOffNothingThatEnumerationFinds() {
    for (int seed = 0; seed < CASES; seed++) {
      CostTable table = table(RandomNetworks.of(seed, 60, 14, false));
      SearchResult result = solve(table);
      double expected =
          LayoutEnumeration.best(table, ModeDomains.all(table), new WorkCounter())
              .map(Solution::cost)
              .orElse(Double.POSITIVE_INFINITY);
      assertSame(result.cost(), expected, seed);
      assertSame(result.lowerBound(), expected, seed);
    }
  }

  @Test
  void treatingIdenticalFactoriesAsOneLosesNoDesign() {
    for (int seed = 0; seed < CASES / 2; seed++) {
      NetworkInput input = RandomNetworks.withIdenticalFactories(seed, 9, 3 + seed % 3);
      assertSame(solve(table(input)).cost(), PaperMip.solve(input), seed);
    }
  }

  @Test
  void theCompactMipProvesWhatTheSearchProves() {
    for (int seed = 0; seed < 8; seed++) {
      CostTable table = table(RandomNetworks.of(seed, 12, 3, true));
      Incumbent incumbent = new Incumbent();
      double bound =
          CompactMip.solveIfSmall(
              table, ModeDomains.all(table), incumbent, SearchBudget.OPTIMUM, 0, deadline());
      if (table.capacitated) {
        assertSame(incumbent.cost(), solve(table).cost(), seed);
        assertSame(bound, incumbent.cost(), seed);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theBestRuleEqualsTheBestOfAllRulesTriedOneByOne(boolean capacities) {
    for (int seed = 0; seed < CASES; seed++) {
      NetworkInput input = RandomNetworks.of(seed, 9, 2 + seed % 3, capacities);
      CostTable table = table(input);
      ToDoubleFunction<SegmentRule> cost =
          rule ->
              solve(
                      table.restrictedTo(
                          product -> Story.SEGMENTS.of(input.products().get(product), rule)))
                  .cost();
      double expected = cost.applyAsDouble(new SegmentRule(1e9, 0));
      for (Product smallest : input.products()) {
        for (Product mostVariable : input.products()) {
          expected =
              Math.min(
                  expected,
                  cost.applyAsDouble(new SegmentRule(smallest.mean(), mostVariable.cv())));
        }
      }

      RuleSearch.Result best = RuleSearch.solve(table, Story.SEGMENTS, List.of(), 0, deadline());

      assertSame(best.search().cost(), expected, seed);
      assertSame(best.search().lowerBound(), expected, seed);
      assertSame(
          best.rule().map(cost::applyAsDouble).orElse(Double.POSITIVE_INFINITY), expected, seed);
    }
  }

  @Test
  void aFractionalAssignmentWithoutSplitsCostsItsBound() {
    int whole = 0;
    for (int seed = 0; seed < CASES; seed++) {
      NetworkInput random = RandomNetworks.of(seed, 200, 6, false);
      // Products of one size and capacities in multiples of it leave no reason to split.
      NetworkInput input =
          new NetworkInput(
              random.holdingRate(),
              random.products().stream()
                  .map(
                      product ->
                          new Product(
                              product.market(),
                              8,
                              product.stdDev(),
                              product.lotSize(),
                              3,
                              Product.ANY,
                              Product.ANY))
                  .toList(),
              random.modes().stream().map(mode -> mode.withCapacity(8 * 36)).toList(),
              random.throughputCosts(),
              random.inbound(),
              random.outbound());
      CostTable table = table(input);
      Optional<FractionalAssignment> fractional =
          TransportationSolver.solve(
              table,
              ModeDomains.all(table).firstLayout(),
              TransportationSolver.noneFixed(table),
              new WorkCounter());
      if (fractional.isPresent()) {
        assertThat(fractional.get().split).isEmpty();
        assertSame(fractional.get().rounded().orElseThrow().cost(), fractional.get().bound, seed);
        whole++;
      }
    }
    assertThat(whole).isGreaterThan(CASES / 2);
  }
}
