package planbook.models.copacking.solver;

import static planbook.models.copacking.problem.WeeklyProblem.SHIFT_TOLERANCE;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import planbook.models.copacking.problem.SiteContract;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.ortools.NativeSolvers;
import planbook.models.ortools.Solves;

/**
 * The master linear program: blend each product's schedules so that the sites' contracts hold.
 * Every product starts on one base schedule and only departures from it are variables, so a product
 * without an alternative adds nothing to the size.
 */
final class MasterLp implements AutoCloseable {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final MPSolver solver = NativeSolvers.create("CLP");
  private final MPObjective objective = solver.objective();
  private final CapacityRows rows;
  private final MPConstraint[] balance;
  private final double[] scratch;
  private final List<MPVariable> breaches = new ArrayList<>();

  /**
   * @param baseLoads the shifts of all base schedules together, by row
   * @param breachCost per shift that appears or vanishes, which keeps the program feasible
   */
  MasterLp(WeeklyProblem problem, CapacityRows rows, double[] baseLoads, double breachCost) {
    this.rows = rows;
    scratch = new double[rows.count()];
    balance = new MPConstraint[rows.count()];
    for (int row = 0; row < balance.length; row++) {
      balance[row] = solver.makeConstraint(-baseLoads[row], -baseLoads[row]);
      for (int sign = -1; sign <= 1; sign += 2) {
        MPVariable breach = variable(INFINITY, breachCost);
        balance[row].setCoefficient(breach, sign);
        breaches.add(breach);
      }
    }
    for (int site = 0; site < problem.sites().size(); site++) {
      SiteContract contract = problem.site(site);
      MPVariable[] loads = ContractRows.add(solver, contract, SHIFT_TOLERANCE);
      for (int week = 0; week < loads.length; week++) {
        balance[rows.siteRow(site, week)].setCoefficient(loads[week], -1);
      }
    }
    for (CapacityRows.Technology technology : rows.technologies()) {
      for (int week = 0; week < problem.horizon(); week++) {
        MPVariable load =
            solver.makeNumVar(-INFINITY, technology.maxShifts() + SHIFT_TOLERANCE, "");
        balance[technology.firstRow() + week].setCoefficient(load, -1);
      }
    }
  }

  /** The shifts made for nothing with this filler. */
  MPVariable addFiller(Fillers.Filler filler) {
    MPVariable shifts = variable(INFINITY, filler.cost());
    balance[rows.siteRow(filler.site(), filler.week())].setCoefficient(shifts, 1);
    int row = rows.technologyRow(filler.product(), filler.site(), filler.week());
    if (row != CapacityRows.NONE) {
      balance[row].setCoefficient(shifts, 1);
    }
    return shifts;
  }

  /** The shares of a product that leave its base schedule for each alternative. */
  MPVariable[] addAlternatives(
      Column base, List<Column> alternatives, ToDoubleFunction<Column> cost) {
    MPConstraint atMostAll = alternatives.size() > 1 ? solver.makeConstraint(-INFINITY, 1) : null;
    MPVariable[] shares = new MPVariable[alternatives.size()];
    for (int i = 0; i < shares.length; i++) {
      Column column = alternatives.get(i);
      shares[i] = variable(1, cost.applyAsDouble(column) - cost.applyAsDouble(base));
      column.addLoads(scratch, 1);
      base.addLoads(scratch, -1);
      flush(column.rows(), shares[i]);
      flush(base.rows(), shares[i]);
      if (atMostAll != null) {
        atMostAll.setCoefficient(shares[i], 1);
      }
    }
    return shares;
  }

  private void flush(int[] touched, MPVariable variable) {
    for (int row : touched) {
      if (scratch[row] != 0) {
        balance[row].setCoefficient(variable, scratch[row]);
        scratch[row] = 0;
      }
    }
  }

  private MPVariable variable(double upper, double cost) {
    MPVariable variable = solver.makeNumVar(0, upper, "");
    objective.setCoefficient(variable, cost);
    return variable;
  }

  /** False when the solver fails to prove an optimum. */
  boolean solve() {
    return Solves.fromLastBasis(solver, 1e-8);
  }

  /** The cost beyond that of the base schedules. */
  double extraCost() {
    return objective.value();
  }

  /** What one more shift of load on each row would cost. */
  double[] prices() {
    return Arrays.stream(balance).mapToDouble(row -> -row.dualValue()).toArray();
  }

  /** Whether the schedules on offer cannot keep the contracts. */
  boolean isBreached() {
    return breaches.stream().anyMatch(breach -> breach.solutionValue() > SHIFT_TOLERANCE);
  }

  @Override
  public void close() {
    solver.delete();
  }
}
