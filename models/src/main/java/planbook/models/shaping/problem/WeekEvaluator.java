package planbook.models.shaping.problem;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import planbook.models.shaping.input.Action;
import planbook.models.shaping.input.Campaign;
import planbook.models.shaping.input.Portfolio;
import planbook.models.shaping.input.Segment;

/**
 * Computes the result of a week's actions from the input, and rejects actions that break a rule.
 * All reported figures come from here.
 */
public final class WeekEvaluator {
  private static final double TOLERANCE = 1e-9;

  private final ShapingProblem problem;
  private final Portfolio portfolio;
  private final int week;
  private final List<ActionShare> shares;
  private final double fixedCost;

  /** Throws if a share is negative, or those of a segment add up to more than 1. */
  public WeekEvaluator(ShapingProblem problem, int week, List<ActionShare> shares) {
    this.problem = problem;
    this.week = week;
    this.shares = shares;
    portfolio = problem.portfolio();
    double[] offered = new double[portfolio.segments().size()];
    Set<Campaign> running = new HashSet<>();
    double fixed = 0;
    for (ActionShare use : shares) {
      Action action = problem.actions().get(use.action());
      offered[action.segment()] += use.share();
      require(use.share() >= 0, "a share is negative");
      require(offered[action.segment()] <= 1 + TOLERANCE, "a segment's shares exceed 1");
      require(action.leaving() <= 1 + 1e-6, "more customers respond than get the offer");
      if (use.share() > 0 && running.add(action.campaign())) {
        fixed += action.campaign().fixedCost();
      }
    }
    fixedCost = fixed;
  }

  /** The part of the action cost that does not depend on demand. */
  public double fixedCost() {
    return fixedCost;
  }

  /** Evaluates the week for an opening stock, with demand at these multiples of the forecast. */
  public Evaluation evaluate(double[] stock, double[] demandFactors) {
    double[] demand = shapedDemand(demandFactors);
    double[] available = portfolio.available(week, stock);
    return check(available, demandFactors, demand, Fulfilment.sales(portfolio, demand, available));
  }

  double[] shapedDemand(double[] factors) {
    double[] demand = new double[factors.length];
    Arrays.setAll(demand, product -> factors[product] * problem.forecast(week, product));
    for (ActionShare use : shares) {
      Action action = problem.actions().get(use.action());
      double offers = offers(use, factors);
      demand[problem.segmentOf(action).product()] -= offers * action.leaving();
      for (Action.Move move : action.moves()) {
        demand[move.product()] += offers * move.share();
      }
    }
    Arrays.setAll(demand, product -> Math.max(0, demand[product]));
    return demand;
  }

  private double offers(ActionShare use, double[] factors) {
    Segment segment = problem.segmentOf(problem.actions().get(use.action()));
    return use.share() * segment.forecast()[week] * factors[segment.product()];
  }

  /** Throws if more is sold than is wanted, or more is used than is there. */
  Evaluation check(double[] available, double[] factors, double[] demand, double[] sales) {
    double[] closing = portfolio.use(sales);
    double holding = 0;
    for (int component = 0; component < closing.length; component++) {
      double left = available[component] - closing[component];
      require(left >= -TOLERANCE * (1 + available[component]), "a component is overdrawn");
      closing[component] = Math.max(0, left);
      holding += closing[component] * portfolio.components().get(component).holdingCost();
    }
    double wanted = 0;
    double sold = 0;
    double fullMargin = 0;
    double margin = 0;
    for (int product = 0; product < sales.length; product++) {
      require(sales[product] >= 0 && sales[product] <= demand[product], "sales exceed demand");
      double unshaped = factors[product] * problem.forecast(week, product);
      wanted += unshaped;
      sold += sales[product];
      fullMargin += unshaped * problem.product(product).margin();
      margin += sales[product] * problem.product(product).margin();
    }
    double moved = 0;
    double discounts = 0;
    for (ActionShare use : shares) {
      Action action = problem.actions().get(use.action());
      moved += offers(use, factors) * (action.leaving() - action.walkAway());
      discounts += offers(use, factors) * problem.discountPerOffer(action);
    }
    return new Evaluation(
        demand,
        sales,
        closing,
        new Totals(wanted, sold, moved, fullMargin, margin, discounts + fixedCost, holding));
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException("week " + week + " of a result is unsound: " + otherwise);
    }
  }
}
