package planbook.models.shaping.problem;

import java.util.List;
import java.util.stream.IntStream;
import planbook.models.shaping.input.Action;
import planbook.models.shaping.input.Conditions;
import planbook.models.shaping.input.Portfolio;
import planbook.models.shaping.input.Product;
import planbook.models.shaping.input.Segment;
import planbook.models.shaping.input.Uncertainty;

/** A portfolio, the actions that can shape its demand, and the conditions of doing so. */
public final class ShapingProblem {
  private final Portfolio portfolio;
  private final Conditions conditions;
  private final List<Action> actions;
  private final double[][] forecasts;

  /**
   * Applies the substitution rate to the actions.
   *
   * @param actions with their responses at a substitution rate of 1
   */
  public ShapingProblem(Portfolio portfolio, List<Action> actions, Conditions conditions) {
    this.portfolio = portfolio;
    this.conditions = conditions;
    this.actions =
        actions.stream().map(action -> action.scaled(conditions.substitutionRate())).toList();
    forecasts =
        IntStream.range(0, portfolio.weeks())
            .mapToObj(portfolio::forecast)
            .toArray(double[][]::new);
  }

  public Portfolio portfolio() {
    return portfolio;
  }

  public Conditions conditions() {
    return conditions;
  }

  public List<Action> actions() {
    return actions;
  }

  public int weeks() {
    return portfolio.weeks();
  }

  public Product product(int product) {
    return portfolio.products().get(product);
  }

  public Segment segmentOf(Action action) {
    return portfolio.segments().get(action.segment());
  }

  public double forecast(int week, int product) {
    return forecasts[week][product];
  }

  /** The correlation between products, raised if needed to the lowest that is possible. */
  public double correlation() {
    return Math.max(
        conditions.uncertainty().correlation(),
        Uncertainty.lowestCorrelation(portfolio.products().size()));
  }

  /** Whether any action moves anybody. */
  public boolean canShape() {
    return actions.stream().anyMatch(action -> action.leaving() > 0);
  }

  /**
   * Adds the effect of one offer to a total over all demand, such as margin or a component's use.
   *
   * @param perUnit by product, what one unit of demand adds to the total
   */
  public double plusOfferEffect(double total, Action action, double[] perUnit) {
    double first = perUnit[segmentOf(action).product()];
    double sum = total - action.walkAway() * first;
    for (Action.Move move : action.moves()) {
      sum += move.share() * (perUnit[move.product()] - first);
    }
    return sum;
  }

  /** The expected discount paid for each customer who gets the offer. */
  public double discountPerOffer(Action action) {
    double discount = 0;
    for (Action.Move move : action.moves()) {
      discount += move.share() * move.discount() * product(move.product()).price();
    }
    return discount;
  }
}
