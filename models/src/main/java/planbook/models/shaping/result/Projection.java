package planbook.models.shaping.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import planbook.models.Deadline;
import planbook.models.shaping.input.Portfolio;
import planbook.models.shaping.problem.ActionShare;
import planbook.models.shaping.problem.Evaluation;
import planbook.models.shaping.problem.Policy;
import planbook.models.shaping.problem.ShapingProblem;
import planbook.models.shaping.problem.Totals;
import planbook.models.shaping.problem.WeekEvaluator;
import planbook.models.shaping.problem.WeekState;

/**
 * The expected course of a plan whose actions are all fixed now, each week's for the stock that is
 * expected then. Solving anew each week can only do better.
 */
public final class Projection {
  private final EvaluationPaths paths;
  private final ShapingProblem problem;
  private final Portfolio portfolio;
  private final List<ProjectedWeek> weeks = new ArrayList<>();
  private final double[][] stocks;
  private double[] stockAsForecast;

  Projection(EvaluationPaths paths, Policy policy, Deadline deadline) {
    this.paths = paths;
    problem = paths.problem();
    portfolio = problem.portfolio();
    stockAsForecast = portfolio.openingStock();
    stocks = new double[paths.size()][];
    Arrays.fill(stocks, stockAsForecast);
    for (int week = 0; week < problem.weeks(); week++) {
      deadline.checkpoint();
      WeekState expected = paths.expectedState(week, mean(List.of(stocks)));
      weeks.add(advance(week, policy.decide(expected)));
    }
  }

  private ProjectedWeek advance(int week, List<ActionShare> shares) {
    WeekEvaluator evaluator = new WeekEvaluator(problem, week, shares);
    List<Evaluation> results =
        IntStream.range(0, stocks.length)
            .parallel()
            .mapToObj(at -> evaluator.evaluate(stocks[at], paths.demandFactors(at, week)))
            .toList();
    Totals totals = Totals.ZERO;
    List<double[]> shortages = new ArrayList<>();
    for (int at = 0; at < stocks.length; at++) {
      double[] balance = balance(week, stocks[at], results.get(at));
      shortages.add(Arrays.stream(balance).map(units -> units < 0 ? 1 : 0).toArray());
      totals = totals.plus(results.get(at).totals(), 1.0 / stocks.length);
      stocks[at] = results.get(at).closingStock();
    }
    double[] sales = mean(results.stream().map(Evaluation::sales).toList());
    double[] lost = mean(results.stream().map(Evaluation::demand).toList());
    Arrays.setAll(lost, product -> lost[product] - sales[product]);
    Evaluation asForecast = evaluator.evaluate(stockAsForecast, paths.asForecast());
    double[] balance = balance(week, stockAsForecast, asForecast);
    stockAsForecast = asForecast.closingStock();
    return new ProjectedWeek(
        shares, asForecast.demand(), balance, sales, lost, mean(shortages), totals);
  }

  private double[] balance(int week, double[] stock, Evaluation result) {
    double[] balance = portfolio.available(week, stock);
    double[] use = portfolio.use(result.demand());
    for (int component = 0; component < use.length; component++) {
      double left = balance[component] - use[component];
      balance[component] = Math.abs(left) < 1e-7 * (1 + use[component]) ? 0 : left;
    }
    return balance;
  }

  private static double[] mean(List<double[]> rows) {
    double[] sums = new double[rows.get(0).length];
    for (double[] row : rows) {
      for (int at = 0; at < sums.length; at++) {
        sums[at] += row[at];
      }
    }
    Arrays.setAll(sums, at -> sums[at] / rows.size());
    return sums;
  }

  public ProjectedWeek week(int week) {
    return weeks.get(week);
  }

  public Totals total() {
    return discounted(1);
  }

  double discountedCost() {
    return discounted(problem.conditions().discountFactor()).cost();
  }

  private Totals discounted(double factor) {
    Totals total = Totals.ZERO;
    for (int week = 0; week < weeks.size(); week++) {
      total = total.plus(weeks.get(week).totals(), Math.pow(factor, week));
    }
    return total;
  }
}
