package planbook.benchmarks.copacking;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Map;
import java.util.stream.Stream;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.RampLimits;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.input.Site;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.SiteContract;
import planbook.models.copacking.problem.WeeklyProblem;

/**
 * The thesis's MIP as its appendix B.3 prints it, with its equation numbers. Only the weeks are
 * Planbook's: no release is made that would never arrive.
 */
final class ThesisMip {
  private static final double ANY = Double.POSITIVE_INFINITY;

  /** The thesis leaves M open. */
  private static final double BIG_M = 1e6;

  private final WeeklyProblem problem;
  private final MPSolver solver;
  private final MPConstraint[][] loads;

  private ThesisMip(WeeklyProblem problem, MPSolver solver) {
    this.problem = problem;
    this.solver = solver;
    loads = problem.sites().stream().map(this::site).toArray(MPConstraint[][]::new);
  }

  static void build(WeeklyProblem problem, MPSolver solver) {
    problem.products().forEach(new ThesisMip(problem, solver)::product);
  }

  private MPConstraint[] site(SiteContract contract) {
    Site site = contract.site();
    MPConstraint[] rows = new MPConstraint[contract.weeks()];
    MPVariable before = solver.makeNumVar(site.lastWeekShifts(), site.lastWeekShifts(), "");
    for (int week = 0; week < rows.length; week++) {
      MPVariable load = variable(site.band().ceiling(), false, 0); // 7
      rows[week] = row(0, 0, Map.of(load, -1.0)); // 4
      row(
          -ANY,
          site.band().max(),
          Map.of(load, 1.0, variable(ANY, false, site.costs().overMax()), -1.0)); // 5
      row(
          site.band().min(),
          ANY,
          Map.of(load, 1.0, variable(ANY, false, site.costs().underMin()), 1.0)); // 6
      RampLimits ramp = contract.rampLimit(week);
      if (ramp.limitsIncrease()) {
        row(-ANY, 0, Map.of(load, 1.0, before, -ramp.highestAfter(1))); // 8
      }
      row(0, ANY, Map.of(load, 1.0, before, -ramp.lowestAfter(1))); // 9
      before = load;
    }
    return rows;
  }

  private void product(ProductProblem outlook) {
    Product product = outlook.product();
    int weeks = problem.lastWeek() + 1;
    MPConstraint[] balance = new MPConstraint[weeks];
    MPConstraint[] cover = new MPConstraint[weeks];
    MPVariable before = solver.makeNumVar(product.stock(), product.stock(), "");
    for (int week = 0; week < weeks; week++) {
      double need = outlook.demand(week) - outlook.inTransit(week);
      MPVariable stock = variable(ANY, false, product.costs().stock());
      balance[week] =
          row(
              need,
              need,
              Map.of(
                  before,
                  1.0,
                  stock,
                  -1.0,
                  variable(ANY, false, product.costs().lostSale()),
                  1.0)); // 16, 17
      cover[week] =
          row(
              week < weeks - problem.horizon() ? -ANY : need + outlook.safetyStock(week),
              ANY,
              Map.of(before, 1.0)); // 15
      before = stock;
    }
    MPConstraint[] oneSite =
        Stream.generate(() -> solver.makeConstraint(-ANY, 1))
            .limit(problem.horizon())
            .toArray(MPConstraint[]::new); // 2
    for (Rate rate : product.rates()) {
      SiteContract site = problem.site(rate.site());
      double at = product.currentSite() == rate.site() ? 1 : 0;
      MPVariable assignedBefore = solver.makeNumVar(at, at, "");
      for (int week = 0; week < site.weeks(); week++) {
        MPVariable assigned = variable(1, true, 0);
        MPVariable quantity = release(rate, site, assigned);
        oneSite[week].setCoefficient(assigned, 1);
        loads[rate.site()][week].setCoefficient(quantity, 1 / rate.unitsPerShift());
        balance[week + site.leadTime()].setCoefficient(quantity, 1);
        cover[week + site.leadTime()].setCoefficient(quantity, 1);
        reallocation(assignedBefore, assigned);
        assignedBefore = assigned;
      }
    }
  }

  private MPVariable release(Rate rate, SiteContract site, MPVariable assigned) {
    MPVariable quantity = variable(ANY, true, rate.unitCost());
    MPVariable whole = variable(ANY, true, 0); // 14
    MPVariable part = variable(1, true, site.site().costs().partShift());
    double shifts = 1 / rate.unitsPerShift();
    row(-ANY, 0, Map.of(quantity, 1.0, assigned, -BIG_M)); // 3
    row(-ANY, 0, Map.of(quantity, shifts, whole, -1.0, part, -1.0)); // 10
    row(
        0,
        0,
        Map.of(
            quantity, shifts, whole, -1.0, variable(1 - shifts / 2, false, 0), -1.0)); // 11 to 13
    return quantity;
  }

  /** The McCormick envelope of the cost of "assigned before, and not now". */
  private void reallocation(MPVariable before, MPVariable now) {
    double cost = problem.rules().reallocationCost();
    MPVariable both = variable(1, false, -cost);
    solver.objective().setCoefficient(before, cost);
    row(-ANY, 0, Map.of(both, 1.0, before, -1.0));
    row(-ANY, 0, Map.of(both, 1.0, now, -1.0));
    row(-1, ANY, Map.of(both, 1.0, before, -1.0, now, -1.0));
  }

  private MPVariable variable(double most, boolean integer, double cost) {
    MPVariable variable = solver.makeVar(0, most, integer, "");
    solver.objective().setCoefficient(variable, cost);
    return variable;
  }

  private MPConstraint row(double low, double high, Map<MPVariable, Double> terms) {
    MPConstraint row = solver.makeConstraint(low, high);
    terms.forEach(row::setCoefficient);
    return row;
  }
}
