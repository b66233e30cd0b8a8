package planbook.models.shaping.solver;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import planbook.models.ortools.NativeSolvers;

/**
 * One block of the approximate linear program: the weights of one component's basis functions in
 * one week. It finds the lowest concave value, weighed by relevance, that keeps Bellman's
 * inequality in every sampled state of stock and volatility.
 */
final class ValueProgram {
  private final SampledStocks stocks;
  private final Relevance relevance;
  private final MPSolver solver;
  private final double stockScale;

  private ValueProgram(SampledStocks stocks, Relevance relevance, MPSolver solver) {
    this.stocks = stocks;
    this.relevance = relevance;
    this.solver = solver;
    stockScale = stocks.knots()[stocks.knots().length - 1];
  }

  /**
   * Returns a curve for each volatility level, all with the same knots.
   *
   * @param backups for each level, what the best action is worth from each stock
   */
  static List<Curve> solve(List<Curve> backups, Relevance relevance) {
    SampledStocks stocks = SampledStocks.of(backups, relevance);
    if (stocks.knots().length == 1) {
      return backups.stream()
          .map(backup -> new Curve(stocks.knots(), new double[] {backup.lastSlope()}))
          .toList();
    }
    MPSolver solver = NativeSolvers.create("CLP");
    try {
      return new ValueProgram(stocks, relevance, solver).solve(backups);
    } finally {
      solver.delete();
    }
  }

  private List<Curve> solve(List<Curve> backups) {
    List<MPVariable[]> weights = backups.stream().map(this::addLevel).toList();
    solver.objective().setMinimization();
    Simplex.solve(solver);
    List<Curve> curves = new ArrayList<>();
    for (int level = 0; level < backups.size(); level++) {
      Curve backup = backups.get(level);
      double[] slopes = new double[stocks.knots().length];
      slopes[slopes.length - 1] = backup.lastSlope();
      for (int at = slopes.length - 2; at >= 0; at--) {
        double slope = backup.lastSlope() + range(backup) * weights.get(level)[at].solutionValue();
        slopes[at] = Math.max(slope, slopes[at + 1]);
      }
      curves.add(new Curve(stocks.knots(), slopes));
    }
    return curves;
  }

  /**
   * The basis is a constant and, for each stretch between knots, the stock within it. Stock is
   * scaled to the last knot, and slopes to between the backup's last and first.
   */
  private MPVariable[] addLevel(Curve backup) {
    double[] knots = stocks.knots();
    double[] states = stocks.states();
    MPVariable constant = solver.makeNumVar(0, MPSolver.infinity(), "");
    MPVariable[] slopes = solver.makeNumVarArray(knots.length - 1, 0, 1);
    double[] costs = new double[slopes.length];
    double mass = 0;
    for (int state = 0; state < states.length; state++) {
      double stock = states[state];
      double width =
          states[Math.min(states.length - 1, state + 1)] - states[Math.max(0, state - 1)];
      double weight = 1e3 * relevance.of(stock) * width / stockScale;
      double best = (backup.value(stock) - backup.lastSlope() * stock) / range(backup) / stockScale;
      MPConstraint bellman = solver.makeConstraint(best, MPSolver.infinity());
      bellman.setCoefficient(constant, 1);
      mass += weight;
      for (int at = 0; at < slopes.length && knots[at] < stock; at++) {
        double within = (Math.min(stock, knots[at + 1]) - knots[at]) / stockScale;
        bellman.setCoefficient(slopes[at], within);
        costs[at] += weight * within;
      }
    }
    solver.objective().setCoefficient(constant, mass);
    for (int at = 0; at < slopes.length; at++) {
      solver.objective().setCoefficient(slopes[at], costs[at]);
      if (at > 0) {
        MPConstraint concave = solver.makeConstraint(0, MPSolver.infinity());
        concave.setCoefficient(slopes[at - 1], 1);
        concave.setCoefficient(slopes[at], -1);
      }
    }
    return slopes;
  }

  private static double range(Curve backup) {
    return Math.max(1e-12, backup.slope(0) - backup.lastSlope());
  }
}
