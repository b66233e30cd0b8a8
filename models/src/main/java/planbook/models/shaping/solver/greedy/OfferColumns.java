package planbook.models.shaping.solver.greedy;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import planbook.models.shaping.input.Action;
import planbook.models.shaping.problem.ShapingProblem;

/**
 * The action columns of a week's linear program. Few of thousands are ever used, so a column is
 * generated only when its reduced cost shows a gain.
 */
final class OfferColumns {
  /** A tiny cost per offer, as a share of the price. It prevents offers that gain nothing. */
  private static final double TIE_BREAK_COST = 1e-5;

  private final ShapingProblem problem;
  private final MPSolver solver;
  private final MPConstraint[] customers;
  private final MPConstraint[] demand;
  private final @Nullable MPVariable[] columns;
  private final double[] costs;

  /**
   * Starts without columns.
   *
   * @param customers by segment, the limit on offers
   * @param demand by product, the limit on sales
   */
  OfferColumns(
      ShapingProblem problem, MPSolver solver, MPConstraint[] customers, MPConstraint[] demand) {
    this.problem = problem;
    this.solver = solver;
    this.customers = customers;
    this.demand = demand;
    columns = new MPVariable[problem.actions().size()];
    costs = new double[columns.length];
    for (int action = 0; action < columns.length; action++) {
      charge(action, 0);
    }
  }

  /** Sets what each offer of an action costs beyond its discount. An infinite cost forbids it. */
  void charge(int index, double perOffer) {
    Action action = problem.actions().get(index);
    double tieBreak = TIE_BREAK_COST * problem.product(problem.segmentOf(action).product()).price();
    costs[index] = problem.discountPerOffer(action) + tieBreak + perOffer;
    price(index);
  }

  private void price(int index) {
    MPVariable column = columns[index];
    if (column != null) {
      boolean open = Double.isFinite(costs[index]);
      column.setUb(open ? MPSolver.infinity() : 0);
      solver.objective().setCoefficient(column, open ? -costs[index] : 0);
    }
  }

  /** After a solve, adds each segment's best improving action. Returns whether any was added. */
  boolean addImproving() {
    double[] sale = Arrays.stream(demand).mapToDouble(MPConstraint::dualValue).toArray();
    double[] toBeat = Arrays.stream(customers).mapToDouble(row -> row.dualValue() + 1e-7).toArray();
    int[] best = new int[customers.length];
    Arrays.fill(best, -1);
    for (int index = 0; index < columns.length; index++) {
      Action action = problem.actions().get(index);
      double gain = problem.plusOfferEffect(-costs[index], action, sale);
      if (columns[index] == null && gain > toBeat[action.segment()]) {
        toBeat[action.segment()] = gain;
        best[action.segment()] = index;
      }
    }
    int[] entering = Arrays.stream(best).filter(index -> index >= 0).toArray();
    Arrays.stream(entering).forEach(this::add);
    return entering.length > 0;
  }

  private void add(int index) {
    Action action = problem.actions().get(index);
    MPVariable column = solver.makeNumVar(0, MPSolver.infinity(), "");
    customers[action.segment()].setCoefficient(column, 1);
    demand[problem.segmentOf(action).product()].setCoefficient(column, action.leaving());
    for (Action.Move move : action.moves()) {
      demand[move.product()].setCoefficient(column, -move.share());
    }
    columns[index] = column;
    price(index);
  }

  /** How many customers get each action. */
  double[] offers() {
    return Arrays.stream(columns)
        .mapToDouble(column -> column == null ? 0 : column.solutionValue())
        .toArray();
  }
}
