package planbook.models.shaping.solver.greedy;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import planbook.models.ortools.NativeSolvers;
import planbook.models.shaping.input.Portfolio;
import planbook.models.shaping.input.Product;
import planbook.models.shaping.input.Segment;
import planbook.models.shaping.problem.ShapingProblem;
import planbook.models.shaping.problem.WeekState;
import planbook.models.shaping.solver.lp.Simplex;
import planbook.models.shaping.solver.value.Curve;
import planbook.models.shaping.solver.value.SampledStocks;
import planbook.models.shaping.solver.value.ValueFunction;

/**
 * The linear program of one week. It chooses the number of offers of each action to maximise
 * margin, less discounts, plus the value of the closing stock. Only bounds and prices change
 * between weeks, so each solve is warm-started.
 */
final class WeekLp implements AutoCloseable {
  /** The most pieces that a curve can have: its grid around zero, its knots, and both ends. */
  private static final int PIECES = SampledStocks.MOST_KNOTS + 22;

  private final ValueFunction values;
  private final ShapingProblem problem;
  private final Portfolio portfolio;
  private final MPSolver solver = NativeSolvers.create("CLP");
  private final MPObjective objective = solver.objective();
  private final MPConstraint[] customers;
  private final MPConstraint[] demand;
  private final MPConstraint[] stock;
  private final OfferColumns offers;
  private final MPVariable[][] leftover;

  /** The solver's tolerances are absolute, so very large or small quantities are rescaled. */
  private final double unit;

  WeekLp(ValueFunction values) {
    this.values = values;
    problem = values.problem();
    portfolio = problem.portfolio();
    double largest =
        portfolio.segments().stream()
            .flatMapToDouble(each -> Arrays.stream(each.forecast()))
            .max()
            .orElse(0);
    unit = largest > 0 ? Math.scalb(1.0, Math.getExponent(largest / 1000)) : 1;
    customers = rows(portfolio.segments().size());
    demand = rows(portfolio.products().size());
    stock = rows(portfolio.components().size());
    offers = new OfferColumns(problem, solver, customers, demand);
    leftover = new MPVariable[stock.length][];
    objective.setMaximization();

    for (int product = 0; product < demand.length; product++) {
      addSales(product);
    }
    for (int component = 0; component < stock.length; component++) {
      leftover[component] = solver.makeNumVarArray(PIECES, 0, 0);
      for (MPVariable piece : leftover[component]) {
        stock[component].setCoefficient(piece, 1);
      }
    }
  }

  private MPConstraint[] rows(int count) {
    MPConstraint[] rows = new MPConstraint[count];
    Arrays.setAll(rows, row -> solver.makeConstraint(-MPSolver.infinity(), 0));
    return rows;
  }

  private void addSales(int product) {
    MPVariable sales = solver.makeNumVar(0, MPSolver.infinity(), "");
    objective.setCoefficient(sales, problem.product(product).margin());
    demand[product].setCoefficient(sales, 1);
    for (Product.Part part : problem.product(product).parts()) {
      stock[part.component()].setCoefficient(sales, part.quantity());
    }
  }

  void set(WeekState state) {
    double[] factors = state.demandFactors();
    for (int index = 0; index < customers.length; index++) {
      Segment segment = portfolio.segments().get(index);
      customers[index].setUb(factors[segment.product()] * segment.forecast()[state.week()] / unit);
    }
    for (int product = 0; product < demand.length; product++) {
      demand[product].setUb(factors[product] * problem.forecast(state.week(), product) / unit);
    }
    double[] available = portfolio.available(state.week(), state.stock());
    for (int component = 0; component < stock.length; component++) {
      Curve value =
          values.ofPlannedStock(component, state.week(), state.volatility(), state.demandSeen());
      double room = (available[component] - value.knot(0)) / unit;
      stock[component].setBounds(room, room);
      for (int at = 0; at < PIECES; at++) {
        leftover[component][at].setUb(
            at < value.size() ? Math.min(2 * room + 1, value.length(at) / unit) : 0);
        if (at < value.size()) {
          objective.setCoefficient(leftover[component][at], value.slope(at));
        }
      }
    }
  }

  void charge(int action, double perOffer) {
    offers.charge(action, perOffer);
  }

  /** Returns the objective. */
  double solve() {
    do {
      Simplex.solve(solver);
    } while (offers.addImproving());
    return unit * objective.value();
  }

  double[] offers() {
    return Arrays.stream(offers.offers()).map(count -> unit * count).toArray();
  }

  /** The shadow price of each component. */
  double[] prices() {
    return Arrays.stream(stock).mapToDouble(MPConstraint::dualValue).toArray();
  }

  @Override
  public void close() {
    solver.delete();
  }
}
