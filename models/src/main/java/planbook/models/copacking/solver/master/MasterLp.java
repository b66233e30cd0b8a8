package planbook.models.copacking.solver.master;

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
import planbook.models.copacking.solver.column.CapacityRows;
import planbook.models.copacking.solver.column.Column;
import planbook.models.copacking.solver.column.SurplusColumns;
import planbook.models.ortools.NativeSolvers;
import planbook.models.ortools.Solves;

/**
 * The restricted master problem: it mixes each product's columns so that the contracts hold. Each
 * product has one base column, and only the others are variables, so a product with a single column
 * adds nothing to the LP.
 */
final class MasterLp implements AutoCloseable {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final MPSolver solver = NativeSolvers.create("CLP");
  private final MPObjective objective = solver.objective();
  private final CapacityRows rows;
  private final MPConstraint[] balance;
  private final double[] scratch;
  private final List<MPVariable> violations = new ArrayList<>();

  /**
   * @param baseLoads the shifts of all base schedules together, by row
   * @param violationCost the penalty per shift by which a row is violated, which keeps the LP
   *     feasible
   */
  MasterLp(WeeklyProblem problem, CapacityRows rows, double[] baseLoads, double violationCost) {
    this.rows = rows;
    scratch = new double[rows.count()];
    balance = new MPConstraint[rows.count()];
    for (int row = 0; row < balance.length; row++) {
      balance[row] = solver.makeConstraint(-baseLoads[row], -baseLoads[row]);
      for (int sign = -1; sign <= 1; sign += 2) {
        MPVariable violation = variable(INFINITY, violationCost);
        balance[row].setCoefficient(violation, sign);
        violations.add(violation);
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

  /** Adds the variable for the shifts of a surplus column. */
  MPVariable addSurplus(SurplusColumns.Surplus surplus) {
    MPVariable shifts = variable(INFINITY, surplus.cost());
    balance[rows.siteRow(surplus.site(), surplus.week())].setCoefficient(shifts, 1);
    int row = rows.technologyRow(surplus.product(), surplus.site(), surplus.week());
    if (row != CapacityRows.NONE) {
      balance[row].setCoefficient(shifts, 1);
    }
    return shifts;
  }

  /** Adds a variable for the weight of each column that may replace the base column. */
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

  /** Whether the columns so far cannot keep the contracts. */
  boolean violatesContracts() {
    return violations.stream().anyMatch(violation -> violation.solutionValue() > SHIFT_TOLERANCE);
  }

  @Override
  public void close() {
    solver.delete();
  }
}
