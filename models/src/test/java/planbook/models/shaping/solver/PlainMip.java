package planbook.models.shaping.solver;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.List;
import planbook.models.ortools.NativeSolvers;
import planbook.models.shaping.input.Action;
import planbook.models.shaping.input.Component;
import planbook.models.shaping.input.Product;
import planbook.models.shaping.problem.ShapingProblem;

/** All weeks of a story with certain demand as one MIP, written from the rules. */
final class PlainMip {
  private PlainMip() {}

  /** No policy can have a lower discounted cost. */
  static double leastCost(ShapingProblem problem) {
    MPSolver solver = NativeSolvers.create("SCIP");
    try {
      List<Component> components = problem.portfolio().components();
      MPVariable[] before = null;
      double fullMargin = 0;
      for (int week = 0; week < problem.weeks(); week++) {
        double weight = Math.pow(0.95, week);
        MPVariable[] closing = solver.makeNumVarArray(components.size(), 0, MPSolver.infinity());
        MPConstraint[] balances = new MPConstraint[closing.length];
        for (int at = 0; at < closing.length; at++) {
          double inflow =
              components.get(at).supply()[week] + (before == null ? components.get(at).stock() : 0);
          balances[at] = solver.makeConstraint(inflow, inflow);
          balances[at].setCoefficient(closing[at], 1);
          if (before != null) {
            balances[at].setCoefficient(before[at], -1);
          }
          solver.objective().setCoefficient(closing[at], weight * components.get(at).holdingCost());
        }
        fullMargin += addWeek(solver, problem, week, weight, balances);
        before = closing;
      }
      assertThat(solver.solve()).isEqualTo(MPSolver.ResultStatus.OPTIMAL);
      return fullMargin + solver.objective().value();
    } finally {
      solver.delete();
    }
  }

  private static double addWeek(
      MPSolver solver, ShapingProblem problem, int week, double weight, MPConstraint[] balances) {
    int products = problem.portfolio().products().size();
    MPConstraint[] demand = new MPConstraint[products];
    MPConstraint[] shares = new MPConstraint[products];
    double fullMargin = 0;
    for (int at = 0; at < products; at++) {
      MPVariable sales = solver.makeNumVar(0, MPSolver.infinity(), "");
      demand[at] = solver.makeConstraint(-MPSolver.infinity(), problem.forecast(week, at));
      demand[at].setCoefficient(sales, 1);
      shares[at] = solver.makeConstraint(0, 1);
      for (Product.Part part : problem.product(at).parts()) {
        balances[part.component()].setCoefficient(sales, part.quantity());
      }
      solver.objective().setCoefficient(sales, -weight * problem.product(at).margin());
      fullMargin += weight * problem.product(at).margin() * problem.forecast(week, at);
    }
    for (Action action : problem.actions()) {
      Action.Move move = action.moves().get(0);
      double moved = problem.forecast(week, action.segment()) * move.share();
      MPVariable share = solver.makeNumVar(0, 1, "");
      shares[action.segment()].setCoefficient(share, 1);
      demand[action.segment()].setCoefficient(share, moved);
      demand[move.product()].setCoefficient(share, -moved);
      solver.objective().setCoefficient(share, weight * moved * 100 * move.discount());
      if (action.campaign().fixedCost() > 0) {
        MPVariable runs = solver.makeBoolVar("");
        MPConstraint link = solver.makeConstraint(0, 1);
        link.setCoefficient(runs, 1);
        link.setCoefficient(share, -1);
        solver.objective().setCoefficient(runs, weight * action.campaign().fixedCost());
      }
    }
    return fullMargin;
  }
}
