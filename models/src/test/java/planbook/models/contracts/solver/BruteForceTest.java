package planbook.models.contracts.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import planbook.models.contracts.Stories;
import planbook.models.contracts.input.Demand;
import planbook.models.contracts.input.Offer;
import planbook.models.contracts.input.Part;
import planbook.models.contracts.input.StockCosts;
import planbook.models.contracts.study.OfferRanking;

/** Three periods, solved by trying all quantities, with none of the solver's code. */
class BruteForceTest {
  private static final double PRICE = 5;
  private static final StockCosts COSTS = new StockCosts(1, 12, 2);
  private static final Part PART =
      new Part(Collections.nCopies(3, Demand.normal(100, 30)), COSTS, 0);

  /** Arrays by stock start this far below zero. */
  private static final int ZERO = 500;

  private static final int MOST = 250;

  /** What whole units, and commitments in fives, may add to the optimum. */
  private static final double GRID = 0.3;

  private final double[] chances = new double[MOST];
  private final double[] periodCost = new double[3 * ZERO];
  private final double[] lastCost = new double[3 * ZERO];

  BruteForceTest() {
    NormalDistribution normal = new NormalDistribution(100, 30);
    Arrays.setAll(chances, d -> normal.probability(d == 0 ? -1e9 : d - 0.5, d + 0.5));
    for (int i = 0; i < periodCost.length; i++) {
      for (int demand = 0; demand < MOST; demand++) {
        int left = i - ZERO - demand;
        double cost = left > 0 ? COSTS.holding() * left : -COSTS.backorder() * left;
        periodCost[i] += chances[demand] * cost;
        lastCost[i] += chances[demand] * (cost - COSTS.salvage() * Math.max(0, left));
      }
    }
  }

  @Test
  void theOptimumOfARollingContractLiesBetweenTheBoundAndTheBestPolicy() {
    OfferRanking.Entry ours = rank(Stories.rolling(0.2));
    double optimum = optimum(true);
    assertThat(ours.lowerBound()).isLessThan(optimum).isGreaterThan(0.99 * optimum);
    assertThat(ours.cost().mean() + ours.cost().margin()).isGreaterThan(optimum - GRID);
    assertThat(ours.cost().mean()).isLessThan(1.002 * optimum);
  }

  @Test
  void baseStockAndTheBoundMeetTheOptimumOfAZeroLeadTimeContract() {
    OfferRanking.Entry ours = rank(Stories.rolling(0.2).as(Offer.Kind.ZERO_LEAD_TIME));
    double optimum = optimum(false);
    assertThat(ours.cost().mean()).isCloseTo(optimum, within(GRID + ours.cost().margin()));
    assertThat(ours.lowerBound()).isBetween(optimum - GRID - ours.cost().margin(), optimum + 0.05);
  }

  private static OfferRanking.Entry rank(Offer offer) {
    return OfferRanking.of(Stories.simulation(PART, 40_000, 8000), List.of(offer)).best();
  }

  /** With a fifth up and down. */
  private double optimum(boolean rolling) {
    double[][] afterSecondOrder = new double[MOST][];
    Arrays.setAll(afterSecondOrder, third -> withPeriod(lastPeriod(third)));
    double best = Double.POSITIVE_INFINITY;
    for (int third = 50; third <= 150; third += 5) {
      int room = rolling ? third / 5 : 0;
      double[] revised = afterSecondOrder[third].clone();
      for (int other = third - room; other <= third + room; other++) {
        for (int i = 0; i < revised.length; i++) {
          revised[i] = Math.min(revised[i], afterSecondOrder[other][i]);
        }
      }
      for (int second = 70; second <= 150; second += 5) {
        double[] first = withPeriod(ordering(revised, second * 4 / 5, second * 6 / 5));
        best = Math.min(best, ordering(first, 0, MOST)[ZERO]);
      }
    }
    return best;
  }

  /** By opening stock. The range's ends need not be whole. */
  private double[] lastPeriod(int commitment) {
    int least = (commitment * 4 + 4) / 5;
    double[] cost = ordering(lastCost, least, commitment * 6 / 5);
    for (double order : new double[] {0.8 * commitment, 1.2 * commitment}) {
      int whole = (int) order;
      for (int i = 0; i < cost.length; i++) {
        double between = (order - whole) * (lastCost[i + whole + 1] - lastCost[i + whole]);
        cost[i] = Math.min(cost[i], PRICE * order + lastCost[i + whole] + between);
      }
    }
    return cost;
  }

  private static double[] ordering(double[] afterOrder, int least, int most) {
    double[] cost = new double[2 * ZERO];
    Arrays.fill(cost, 1e9);
    for (int order = least; order <= most; order++) {
      for (int i = 0; i < cost.length && i + order < afterOrder.length; i++) {
        cost[i] = Math.min(cost[i], PRICE * order + afterOrder[i + order]);
      }
    }
    return cost;
  }

  private double[] withPeriod(double[] later) {
    double[] cost = Arrays.copyOf(periodCost, later.length);
    for (int i = 0; i < cost.length; i++) {
      for (int demand = 0; demand < MOST; demand++) {
        cost[i] += chances[demand] * later[Math.max(0, i - demand)];
      }
    }
    return cost;
  }
}
