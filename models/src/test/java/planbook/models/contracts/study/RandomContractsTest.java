package planbook.models.contracts.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import planbook.models.contracts.input.Demand;
import planbook.models.contracts.input.Offer;
import planbook.models.contracts.input.Part;
import planbook.models.contracts.input.RevisionLimits;
import planbook.models.contracts.input.StockCosts;
import planbook.models.contracts.problem.BatchMeans;
import planbook.models.contracts.problem.Policy;
import planbook.models.contracts.problem.PolicyEvaluator;
import planbook.models.contracts.problem.Purchase;
import planbook.models.contracts.solver.BaseStockPolicy;
import planbook.models.contracts.solver.LowerBound;
import planbook.models.contracts.solver.NewsvendorPolicy;
import planbook.models.contracts.solver.OpenLoopPolicy;

/** Seeded cases with lumpy demand, lopsided matrices, odd costs and commitments in force. */
class RandomContractsTest {
  private static final int CASES = Integer.getInteger("planbook.cases", 40);
  private static final int PATHS = 8000;
  private static final int ROLLING_PATHS = 240;

  @TestFactory
  Stream<DynamicTest> everyPolicyKeepsTheContractAndCostsAtLeastTheBound() {
    return IntStream.range(0, CASES)
        .mapToObj(seed -> DynamicTest.dynamicTest("case " + seed, () -> check(seed)));
  }

  private static void check(int seed) {
    Random random = new Random(7919L * seed + 1);
    Part part = part(random);
    Offer offer = offer(random, part.periods());
    boolean running = random.nextInt(3) == 0;
    Purchase purchase =
        running
            ? Purchase.running(
                part,
                offer,
                DoubleStream.generate(() -> pick(random, 0, 40, 100, 100, 300))
                    .limit(part.periods())
                    .boxed()
                    .toList())
            : Purchase.signing(part, offer);
    PolicyEvaluator all = PolicyEvaluator.of(part, PATHS, seed);
    PolicyEvaluator few =
        all.subsample(ROLLING_PATHS, all.pathCosts(purchase, new OpenLoopPolicy(purchase)));
    BaseStockPolicy baseStock = new BaseStockPolicy(purchase);
    NewsvendorPolicy newsvendor = new NewsvendorPolicy(purchase);
    double premium = running ? 0 : LowerBound.premium(purchase);
    assertThat(premium).isNotNegative();

    BatchMeans free = all.evaluate(newsvendor.purchase(), newsvendor).cost();
    BatchMeans open = watched(all, purchase, new OpenLoopPolicy(purchase));
    BatchMeans based = watched(all, purchase, baseStock);
    BatchMeans rolled = watched(few, purchase, baseStock.rolling());
    double slack = 1e-4 * (Math.abs(free.mean()) + 500);
    assertAtLeast("open loop", open.minus(free), premium - slack);
    assertAtLeast("base stock", based.minus(free), premium - slack);
    // So few paths miss the rare shortages that most of a premium can come from.
    assertAtLeast(
        "rolling",
        rolled.minus(few.evaluate(newsvendor.purchase(), newsvendor).cost()),
        0.5 * premium - slack);
    assertAtLeast(
        "gain by rolling", few.evaluate(purchase, baseStock).cost().minus(rolled), -30 * slack);
    if (offer.kind() == Offer.Kind.ZERO_LEAD_TIME) {
      assertAtLeast("gain by the optimum", open.minus(based), -3 * slack);
    }
  }

  /** Three 95% margins are about six standard errors, as costs are skewed. */
  private static void assertAtLeast(String what, BatchMeans amount, double least) {
    assertThat(amount.mean() + 3 * amount.margin()).as(what).isGreaterThanOrEqualTo(least);
  }

  /** Holds each decision against the offer's own terms, besides the evaluator's check. */
  private static BatchMeans watched(PolicyEvaluator evaluator, Purchase purchase, Policy policy) {
    AtomicInteger inside = new AtomicInteger();
    Policy watched =
        () -> {
          Policy.Buyer buyer = policy.newBuyer();
          return (now, stock, quantities) -> {
            double[] before = quantities.clone();
            buyer.decide(now, stock, quantities);
            for (int period = now; period < quantities.length; period++) {
              RevisionLimits allowed = purchase.offer().limits(now, period);
              boolean free = now == 0 && !purchase.isRunning();
              if (quantities[period] >= (free ? 0 : before[period] * (1 - allowed.down()))
                  && (free || quantities[period] <= before[period] * (1 + allowed.up()))) {
                inside.incrementAndGet();
              }
            }
          };
        };
    BatchMeans cost = evaluator.evaluate(purchase, watched).cost();
    assertThat(inside)
        .hasValue(evaluator.paths() * purchase.periods() * (purchase.periods() + 1) / 2);
    return cost;
  }

  private static Part part(Random random) {
    List<Demand> demand = new ArrayList<>();
    double cv = pick(random, 0, 0.01, 0.2, 0.4, 0.8);
    for (int periods = 1 + random.nextInt(7); periods > 0; periods--) {
      double mean = pick(random, 0, 20, 100, 100, 100, 250);
      Demand.Shape shape = random.nextInt(4) == 0 ? Demand.Shape.GAMMA : Demand.Shape.NORMAL;
      demand.add(new Demand(mean, mean * cv * pick(random, 0, 1, 1, 1, 1.5), shape));
    }
    double backorder = pick(random, 2, 7.5, 25, 100);
    return new Part(
        demand,
        new StockCosts(
            pick(random, 0, 0.1, 0.1, 1, 4),
            backorder,
            Math.min(backorder, pick(random, 0, 1, 4.9))),
        pick(random, 0, 0, 60, -80, 900));
  }

  private static Offer offer(Random random, int periods) {
    RevisionLimits[] matrix = new RevisionLimits[periods * periods];
    Arrays.setAll(
        matrix,
        i ->
            new RevisionLimits(
                pick(random, 0, 0.05, 0.2, 0.2, 2), pick(random, 0, 0.05, 0.2, 0.2, 1)));
    return new Offer(
        "Offer",
        random.nextInt(3) == 0 ? Offer.Kind.ZERO_LEAD_TIME : Offer.Kind.ROLLING,
        5,
        pick(random, 0, 100),
        (madeIn, period) -> matrix[madeIn * periods + period]);
  }

  private static double pick(Random random, double... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
