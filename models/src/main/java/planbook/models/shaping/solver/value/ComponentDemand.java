package planbook.models.shaping.solver.value;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import planbook.models.shaping.input.Product;
import planbook.models.shaping.problem.ShapingProblem;

/** The demand for one component, and what running short of it costs. */
public final class ComponentDemand {
  private record User(int product, double quantity) {}

  private final ShapingProblem problem;
  private final int component;
  private final List<User> users;

  ComponentDemand(ShapingProblem problem, int component) {
    this.problem = problem;
    this.component = component;
    users =
        IntStream.range(0, problem.portfolio().products().size())
            .mapToObj(product -> new User(product, problem.product(product).quantityOf(component)))
            .filter(user -> user.quantity() > 0)
            .toList();
  }

  public double expectedUse(int week) {
    double use = 0;
    for (User user : users) {
      use += use(user, week);
    }
    return use;
  }

  private double use(User user, int week) {
    return user.quantity() * problem.forecast(week, user.product());
  }

  /** The standard deviation of the week's use. */
  public double deviation(int week, double volatility) {
    double squares = 0;
    for (User user : users) {
      squares += use(user, week) * use(user, week);
    }
    double total = expectedUse(week);
    double correlation = problem.correlation();
    double variance = (1 - correlation) * squares + correlation * total * total;
    double deviation =
        problem.conditions().uncertainty().cv() * volatility * Math.sqrt(Math.max(0, variance));
    return deviation < 1e-6 * total ? 0 : deviation;
  }

  /**
   * Extends the value of leftover stock below zero, where the least profitable sales are lost
   * first.
   *
   * @param prices the value of each other component, which a lost sale frees
   * @param floor the least that a missing unit costs
   */
  public Curve withShortage(Curve leftover, int week, double[] prices, double floor) {
    List<Piece> sales = new ArrayList<>();
    for (User user : users) {
      if (use(user, week) > 0) {
        Product product = problem.product(user.product());
        double margin = product.margin();
        for (Product.Part part : product.parts()) {
          margin -= part.component() == component ? 0 : part.quantity() * prices[part.component()];
        }
        sales.add(new Piece(use(user, week), Math.max(floor, margin / user.quantity())));
      }
    }
    return leftover.withTrades(expectedUse(week), sales);
  }
}
