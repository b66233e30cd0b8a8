package planbook.benchmarks.copacking;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import planbook.models.copacking.input.RampLimits;
import planbook.models.copacking.input.ShiftBand;
import planbook.models.copacking.input.ShiftCosts;
import planbook.models.copacking.problem.SiteContract;

/** A site's contract as variables and rows of a linear program. */
final class ContractRows {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private ContractRows() {}

  /**
   * Adds ceiling, ramp limits, and the costs over max and under min.
   *
   * @return the load of each week, for the caller to tie to the releases
   */
  static MPVariable[] add(MPSolver solver, SiteContract contract) {
    MPVariable[] loads = new MPVariable[contract.weeks()];
    ShiftCosts costs = contract.site().costs();
    for (int week = 0; week < loads.length; week++) {
      ShiftBand band = contract.band(week);
      RampLimits ramp = contract.rampLimit(week);
      double lastWeek = contract.site().lastWeekShifts();
      double low = week == 0 ? ramp.lowestAfter(lastWeek) : 0;
      double high = Math.min(band.ceiling(), week == 0 ? ramp.highestAfter(lastWeek) : INFINITY);
      loads[week] = solver.makeNumVar(Math.max(0, low), high, "");
      if (band.max() < band.ceiling()) {
        row(solver, -INFINITY, band.max(), loads[week], charged(solver, costs.overMax()), -1);
      }
      if (band.min() > 0) {
        row(solver, band.min(), INFINITY, loads[week], charged(solver, costs.underMin()), 1);
      }
      if (week > 0 && ramp.limitsIncrease()) {
        row(solver, -INFINITY, 0, loads[week], loads[week - 1], -ramp.highestAfter(1));
      }
      if (week > 0 && ramp.limitsDecrease()) {
        row(solver, 0, INFINITY, loads[week], loads[week - 1], -ramp.lowestAfter(1));
      }
    }
    return loads;
  }

  private static MPVariable charged(MPSolver solver, double cost) {
    MPVariable shifts = solver.makeNumVar(0, INFINITY, "");
    solver.objective().setCoefficient(shifts, cost);
    return shifts;
  }

  private static void row(
      MPSolver solver, double low, double high, MPVariable load, MPVariable other, double factor) {
    MPConstraint row = solver.makeConstraint(low, high);
    row.setCoefficient(load, 1);
    row.setCoefficient(other, factor);
  }
}
