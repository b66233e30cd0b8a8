package planbook.models.shaping.solver.value;

import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import planbook.models.shaping.problem.ShapingProblem;

/** The approximate value function: a sum over components of what their stock is worth. */
public final class ValueFunction {
  private final ShapingProblem problem;
  private final VolatilityLevels levels;
  private final List<ComponentDemand> demands;
  private final List<List<List<Curve>>> curves;
  private final double[][] prices;

  /**
   * Takes the curves of each component, week and volatility level.
   *
   * @param prices the usual worth of a unit, by week and component
   */
  private ValueFunction(
      ShapingProblem problem,
      List<ComponentDemand> views,
      List<List<List<Curve>>> curves,
      double[][] prices) {
    this.problem = problem;
    this.demands = views;
    this.curves = curves;
    this.prices = prices;
    levels = new VolatilityLevels(problem);
  }

  /** Stock is worth nothing after this week, which makes the greedy policy the one-week policy. */
  public static ValueFunction none(ShapingProblem problem) {
    int components = problem.portfolio().components().size();
    List<Curve> flat = Collections.nCopies(new VolatilityLevels(problem).size(), Curve.FLAT);
    return new ValueFunction(
        problem,
        IntStream.range(0, components).mapToObj(at -> new ComponentDemand(problem, at)).toList(),
        Collections.nCopies(components, Collections.nCopies(problem.weeks() + 1, flat)),
        new double[problem.weeks()][components]);
  }

  public ValueFunction with(List<List<List<Curve>>> newCurves, double[][] newPrices) {
    return new ValueFunction(problem, demands, newCurves, newPrices);
  }

  public ShapingProblem problem() {
    return problem;
  }

  public VolatilityLevels levels() {
    return levels;
  }

  public ComponentDemand demand(int component) {
    return demands.get(component);
  }

  /** What a week's closing stock is worth to the weeks after it, up to a constant. */
  public ToDoubleFunction<double[]> afterWeek(int week, double volatility) {
    List<Curve> each =
        IntStream.range(0, demands.size())
            .mapToObj(at -> carried(curves.get(at).get(week + 1), volatility, 0))
            .toList();
    return stock -> {
      double worth = 0;
      for (int component = 0; component < stock.length; component++) {
        worth += each.get(component).value(stock[component]);
      }
      return worth;
    };
  }

  /** What closing stock is worth after its holding cost, given next week's curves. */
  public Curve leftover(int component, List<Curve> next, double volatility) {
    return carried(next, volatility, problem.portfolio().components().get(component).holdingCost());
  }

  private Curve carried(List<Curve> next, double volatility, double holdingCost) {
    double[] weights = levels.after(volatility);
    for (int level = 0; level < weights.length; level++) {
      weights[level] *= problem.conditions().discountFactor();
    }
    return Curve.weightedSum(next, weights, -holdingCost);
  }

  /** The worth of the stock that a week's plan expects to leave, which may be below zero. */
  public Curve ofPlannedStock(int component, int week, double volatility, boolean demandSeen) {
    Curve leftover = leftover(component, curves.get(component).get(week + 1), volatility);
    ComponentDemand view = demands.get(component);
    double deviation = demandSeen ? 0 : view.deviation(week, volatility);
    if (deviation == 0) {
      return leftover;
    }
    // The program itself gives up sales in a deep shortage, and must not find that relief twice.
    return view.withShortage(leftover, week, prices[week], leftover.slope(0))
        .expected(deviation, -Math.min(view.expectedUse(week), Quadrature.REACH * deviation));
  }
}
