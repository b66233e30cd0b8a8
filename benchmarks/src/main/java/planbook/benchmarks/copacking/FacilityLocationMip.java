package planbook.benchmarks.copacking;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.WeeklyProblem;

/**
 * Lot sizing with setups at one site without a lead time, in the tight formulation whose variables
 * are the shares of each week's demand that each earlier week makes.
 */
final class FacilityLocationMip {
  private FacilityLocationMip() {}

  static void build(WeeklyProblem problem, MPSolver solver) {
    MPConstraint[] capacity = new MPConstraint[problem.horizon()];
    Arrays.setAll(capacity, week -> solver.makeConstraint(0, problem.site(0).band(week).ceiling()));
    problem.products().forEach(product -> add(product, capacity, solver));
  }

  private static void add(ProductProblem product, MPConstraint[] capacity, MPSolver solver) {
    Rate rate = product.rate(0);
    MPVariable[] setups = solver.makeBoolVarArray(capacity.length);
    for (int due = 0; due < capacity.length; due++) {
      solver.objective().setCoefficient(setups[due], rate.lots().setupCost());
      capacity[due].setCoefficient(setups[due], rate.lots().setupShifts());
      double demand = product.demand(due);
      MPConstraint served = solver.makeConstraint(demand > 0 ? 1 : 0, 1);
      for (int made = 0; made <= due && demand > 0; made++) {
        MPVariable share = solver.makeNumVar(0, 1, "");
        solver
            .objective()
            .setCoefficient(
                share,
                demand * (rate.unitCost() + product.product().costs().stock() * (due - made)));
        served.setCoefficient(share, 1);
        capacity[made].setCoefficient(share, demand / rate.unitsPerShift());
        MPConstraint needsSetup = solver.makeConstraint(0, Double.POSITIVE_INFINITY);
        needsSetup.setCoefficient(setups[made], 1);
        needsSetup.setCoefficient(share, -1);
      }
    }
  }
}
