package planbook.models.shaping.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import planbook.models.shaping.input.Timing;
import planbook.models.shaping.problem.ActionShare;
import planbook.models.shaping.problem.Policy;
import planbook.models.shaping.problem.ShapingProblem;
import planbook.models.shaping.problem.WeekState;

/**
 * The optimal policy for two products that each have a component of their own and an offer of the
 * other, by value iteration over both stocks together. It shares no code with the solver.
 */
final class ValueIteration implements Policy {
  private static final int STOCKS = 20;
  private static final double STOCK_STEP = 1.25;
  private static final int SHARES = 8;

  /** Decisions are few, and can afford finer steps than the table. */
  private static final int SHARES_ONCE_SEEN = 80;

  private static final double[] SHOCKS = shocks(10);

  private final ShapingProblem problem;
  private final double[][][] profit;
  private final double[] takeUp = new double[2];
  private final double[] discount = new double[2];
  private final double[] margin = new double[2];
  private final double[] holding = new double[2];

  ValueIteration(ShapingProblem problem) {
    this.problem = problem;
    for (int at = 0; at < 2; at++) {
      takeUp[at] = problem.actions().get(at).leaving();
      discount[at] = 100 * problem.actions().get(at).moves().get(0).discount();
      margin[at] = problem.product(at).margin();
      holding[at] = problem.portfolio().components().get(at).holdingCost();
    }
    profit = new double[problem.weeks() + 1][STOCKS + 1][STOCKS + 1];
    for (int week = problem.weeks() - 1; week > 0; week--) {
      for (int first = 0; first <= STOCKS; first++) {
        for (int second = 0; second <= STOCKS; second++) {
          profit[week][first][second] =
              value(week, new double[] {first * STOCK_STEP, second * STOCK_STEP});
        }
      }
    }
  }

  /** Equally likely values with the variance of a standard normal. */
  private static double[] shocks(int count) {
    NormalDistribution normal = new NormalDistribution();
    double[] middles =
        IntStream.range(0, count)
            .mapToDouble(at -> normal.inverseCumulativeProbability((at + 0.5) / count))
            .toArray();
    double deviation = Math.sqrt(Arrays.stream(middles).map(each -> each * each).sum() / count);
    return Arrays.stream(middles).map(each -> each / deviation).toArray();
  }

  private double value(int week, double[] stock) {
    List<double[]> demands = demands();
    if (problem.conditions().timing() == Timing.BEFORE_DEMAND) {
      return best(week, stock, demands, SHARES)[0];
    }
    return demands.stream()
        .mapToDouble(seen -> best(week, stock, List.of(seen), SHARES)[0])
        .average()
        .orElseThrow();
  }

  private List<double[]> demands() {
    double cv = problem.conditions().uncertainty().cv();
    List<double[]> demands = new ArrayList<>();
    for (double first : SHOCKS) {
      for (double second : SHOCKS) {
        demands.add(new double[] {1 + cv * first, 1 + cv * second});
      }
    }
    return demands;
  }

  @Override
  public List<ActionShare> decide(WeekState now) {
    double[] best =
        now.demandSeen()
            ? best(now.week(), now.stock(), List.of(now.demandFactors()), SHARES_ONCE_SEEN)
            : best(now.week(), now.stock(), demands(), SHARES);
    return List.of(new ActionShare(0, best[1]), new ActionShare(1, best[2]));
  }

  /** The best expected profit, and the two shares that give it. */
  private double[] best(int week, double[] stock, List<double[]> demands, int steps) {
    double[] available = problem.portfolio().available(week, stock);
    double[] best = {Double.NEGATIVE_INFINITY, 0, 0};
    for (int first = 0; first <= steps; first++) {
      for (int second = 0; second <= steps; second++) {
        double sum = 0;
        for (double[] factors : demands) {
          sum += outcome(week, available, factors, (double) first / steps, (double) second / steps);
        }
        if (sum / demands.size() > best[0]) {
          best =
              new double[] {sum / demands.size(), (double) first / steps, (double) second / steps};
        }
      }
    }
    return best;
  }

  private double outcome(
      int week, double[] available, double[] factors, double share0, double share1) {
    double wanted0 = factors[0] * problem.forecast(week, 0);
    double wanted1 = factors[1] * problem.forecast(week, 1);
    double moved0 = wanted0 * share0 * takeUp[0];
    double moved1 = wanted1 * share1 * takeUp[1];
    double sold0 = Math.min(available[0], wanted0 - moved0 + moved1);
    double sold1 = Math.min(available[1], wanted1 - moved1 + moved0);
    double left0 = available[0] - sold0;
    double left1 = available[1] - sold1;
    return margin[0] * sold0
        + margin[1] * sold1
        - discount[0] * moved0
        - discount[1] * moved1
        - holding[0] * left0
        - holding[1] * left1
        + 0.95 * interpolated(profit[week + 1], left0 / STOCK_STEP, left1 / STOCK_STEP);
  }

  private static double interpolated(double[][] table, double x, double y) {
    int row = Math.min(STOCKS - 1, (int) x);
    int column = Math.min(STOCKS - 1, (int) y);
    double down = x - row;
    double across = y - column;
    return (1 - down) * ((1 - across) * table[row][column] + across * table[row][column + 1])
        + down * ((1 - across) * table[row + 1][column] + across * table[row + 1][column + 1]);
  }
}
