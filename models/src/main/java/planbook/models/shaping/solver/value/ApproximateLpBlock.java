package planbook.models.shaping.solver.value;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import planbook.models.ortools.NativeSolvers;
import planbook.models.shaping.solver.lp.Simplex;

/**
 * One block of the approximate linear program: the weights of one component's basis functions in
 * one week. It minimises the relevance-weighted value over concave curves that satisfy Bellman's
 * inequality in every sampled state.
 */
public final class ApproximateLpBlock {
  /** The solver's tolerances are absolute, so its numbers are brought to about this size. */
  private static final double SCALE = 1e3;

  private final SampledStocks stocks;
  private final StateRelevance relevance;
  private final MPSolver solver;
  private final double stockScale;

  private ApproximateLpBlock(SampledStocks stocks, StateRelevance relevance, MPSolver solver) {
    this.stocks = stocks;
    this.relevance = relevance;
    this.solver = solver;
    stockScale = stocks.knots()[stocks.knots().length - 1];
  }

  /**
   * Returns a curve for each volatility level, all with the same knots.
   *
   * @param backups for each level, the value of the best action as a function of stock
   */
  public static List<Curve> solve(List<Curve> backups, StateRelevance relevance) {
    SampledStocks stocks = SampledStocks.of(backups, relevance);
    if (stocks.knots().length == 1) {
      return backups.stream()
          .map(backup -> new Curve(stocks.knots(), new double[] {backup.lastSlope()}))
          .toList();
    }
    MPSolver solver = NativeSolvers.create("CLP");
    try {
      return new ApproximateLpBlock(stocks, relevance, solver).solve(backups);
    } finally {
      solver.delete();
    }
  }

  private List<Curve> solve(List<Curve> backups) {
    List<MPVariable[]> offsets = backups.stream().map(this::addLevel).toList();
    solver.objective().setMinimization();
    Simplex.solve(solver);
    return IntStream.range(0, backups.size())
        .mapToObj(level -> valueCurve(backups.get(level), offsets.get(level)))
        .toList();
  }

  /**
   * The basis has a hat function on each knot, so a weight is the value at that knot. Each variable
   * is the offset from the backup there, which gives sparse rows and a nearly optimal start.
   */
  private MPVariable[] addLevel(Curve backup) {
    double[] knots = stocks.knots();
    double[] states = stocks.states();
    int last = knots.length - 1;
    MPVariable[] offsets = solver.makeNumVarArray(knots.length, 0, MPSolver.infinity());
    double[] costs = new double[knots.length];
    int left = 0;
    for (int state = 0; state < states.length; state++) {
      double stock = states[state];
      if (stock > knots[left + 1]) {
        left++;
      }
      double width =
          states[Math.min(states.length - 1, state + 1)] - states[Math.max(0, state - 1)];
      double weight = SCALE * relevance.of(stock) * width / stockScale;
      double along = along(stock, left, left + 1);
      costs[left] += weight * (1 - along);
      costs[left + 1] += weight * along;
      if (along > 0 && along < 1) {
        // Bellman's inequality between knots. At a knot it is the offset's lower bound.
        MPConstraint bellman =
            solver.makeConstraint(
                gapAboveChord(backup, stock, left, left + 1), MPSolver.infinity());
        bellman.setCoefficient(offsets[left], 1 - along);
        bellman.setCoefficient(offsets[left + 1], along);
      }
    }
    for (int at = 0; at <= last; at++) {
      solver.objective().setCoefficient(offsets[at], costs[at]);
    }
    for (int at = 1; at < last; at++) {
      double along = along(knots[at], at - 1, at + 1);
      MPConstraint concave =
          solver.makeConstraint(
              -MPSolver.infinity(), gapAboveChord(backup, knots[at], at - 1, at + 1));
      concave.setCoefficient(offsets[at - 1], 1 - along);
      concave.setCoefficient(offsets[at], -1);
      concave.setCoefficient(offsets[at + 1], along);
    }
    limitSlope(backup, offsets, 0);
    limitSlope(backup, offsets, last - 1);
    return offsets;
  }

  /** Keeps the slope after a knot between the backup's last and first. */
  private void limitSlope(Curve backup, MPVariable[] offsets, int at) {
    double length = stocks.knots()[at + 1] - stocks.knots()[at];
    double rise = backup.value(stocks.knots()[at + 1]) - backup.value(stocks.knots()[at]);
    MPConstraint slope =
        solver.makeConstraint(
            (backup.lastSlope() * length - rise) / unit(backup),
            (backup.slope(0) * length - rise) / unit(backup));
    slope.setCoefficient(offsets[at], -1);
    slope.setCoefficient(offsets[at + 1], 1);
  }

  private double along(double stock, int left, int right) {
    return (stock - stocks.knots()[left]) / (stocks.knots()[right] - stocks.knots()[left]);
  }

  /** How far the backup lies above its chord between two knots. */
  private double gapAboveChord(Curve backup, double stock, int left, int right) {
    double from = backup.value(stocks.knots()[left]);
    double chord = from + along(stock, left, right) * (backup.value(stocks.knots()[right]) - from);
    return Math.max(0, backup.value(stock) - chord) / unit(backup);
  }

  private Curve valueCurve(Curve backup, MPVariable[] offsets) {
    double[] knots = stocks.knots();
    double[] values = new double[knots.length];
    Arrays.setAll(
        values, at -> backup.value(knots[at]) + unit(backup) * offsets[at].solutionValue());
    double[] slopes = new double[knots.length];
    slopes[slopes.length - 1] = backup.lastSlope();
    for (int at = slopes.length - 2; at >= 0; at--) {
      double slope = (values[at + 1] - values[at]) / (knots[at + 1] - knots[at]);
      slopes[at] = Math.max(Math.min(slope, backup.slope(0)), slopes[at + 1]);
    }
    return new Curve(knots, slopes);
  }

  /**
   * The money that one unit of the program stands for. It is well above the backup's rounding
   * errors.
   */
  private double unit(Curve backup) {
    double range = backup.slope(0) - backup.lastSlope();
    return (range + 1e-3 * Math.abs(backup.lastSlope()) + 1e-12) * stockScale / SCALE;
  }
}
