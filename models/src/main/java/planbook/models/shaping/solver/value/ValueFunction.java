package planbook.models.shaping.solver.value;

import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import planbook.models.shaping.problem.ShapingProblem;

/** The approximate value function: the sum of the values of each component's stock. */
public final class ValueFunction {
  private final ShapingProblem problem;
  private final VolatilityLevels levels;
  private final List<ComponentDemand> demands;
  private final List<List<List<Curve>>> curves;
  private final double[][] prices;

  /**
   * Takes the curves of each component, week and volatility level.
   *
   * @param prices the mean shadow price, by week and component
   */
  private ValueFunction(
      ShapingProblem problem,
      List<ComponentDemand> demands,
      List<List<List<Curve>>> curves,
      double[][] prices) {
    this.problem = problem;
    this.demands = demands;
    this.curves = curves;
    this.prices = prices;
    levels = new VolatilityLevels(problem);
  }

  /** Gives stock no value after this week, which makes the greedy policy the one-week policy. */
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

  /** The value of a week's closing stock to later weeks, up to a constant. */
  public ToDoubleFunction<double[]> afterWeek(int week, double volatility) {
    List<Curve> each =
        IntStream.range(0, demands.size())
            .mapToObj(at -> carried(curves.get(at).get(week + 1), volatility, 0))
            .toList();
    return stock -> {
      double value = 0;
      for (int component = 0; component < stock.length; component++) {
        value += each.get(component).value(stock[component]);
      }
      return value;
    };
  }

  /** The value of closing stock less its holding cost, given next week's curves. */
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

  /** The value of a week's planned closing stock. That stock may be negative. */
  public Curve ofPlannedStock(int component, int week, double volatility, boolean demandSeen) {
    Curve leftover = leftover(component, curves.get(component).get(week + 1), volatility);
    ComponentDemand demand = demands.get(component);
    double deviation = demandSeen ? 0 : demand.deviation(week, volatility);
    if (deviation == 0) {
      return leftover;
    }
    // The week's program already drops sales in a deep shortage, so the curve must not also.
    return demand
        .withShortage(leftover, week, prices[week], leftover.slope(0))
        .expected(deviation, -Math.min(demand.expectedUse(week), Quadrature.REACH * deviation));
  }
}
