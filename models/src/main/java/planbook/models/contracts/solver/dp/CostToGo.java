package planbook.models.contracts.solver.dp;

/**
 * The cost from one period on, by the stock after its order, on a window of stock points.
 *
 * <p>Between the points it is a quadratic B-spline, which stays convex and has a slope without
 * jumps. Outside the window it rises more steeply than any true cost, so nothing is gained there.
 */
final class CostToGo {
  /** The extra points on each side of the window, where the cost rises at the penalty slope. */
  static final int PADDING = 2;

  /** The lowest point, padding included, in steps from the period's expected demand. */
  final long firstPoint;

  final double[] costs;

  /** The probability of each point under the program's policy, set by the forward pass. */
  final double[] chances;

  private final double origin;
  private final double step;
  private final double perStep;
  private final double penalty;

  CostToGo(Stage stage, double from, double to, double penaltySlope) {
    step = stage.step;
    perStep = 1 / step;
    firstPoint = (long) Math.floor((from - stage.expected) / step) - PADDING;
    origin = stage.expected + firstPoint * step;
    costs = new double[(int) Math.ceil((to - origin) / step) + 1 + PADDING];
    chances = new double[costs.length];
    penalty = penaltySlope * step;
  }

  double stockAt(double index) {
    return origin + index * step;
  }

  /** Fills in the padding's costs, and returns the stock that costs least. */
  double padAndMinimise() {
    int last = costs.length - 1;
    for (int i = PADDING - 1; i >= 0; i--) {
      costs[i] = costs[i + 1] + penalty;
      costs[last - i] = costs[last - i - 1] + penalty;
    }
    // Where the curve is flat but for rounding, the least stock is taken.
    double flat = -1e-12 * penalty;
    int i = 1;
    while (i < last - 1 && costs[i + 1] - costs[i] < flat) {
      i++;
    }
    double before = costs[i] - costs[i - 1];
    double after = Math.max(0, costs[i + 1] - costs[i]);
    return stockAt(i - 0.5 + before / (before - after));
  }

  /** Whether this stock lies at the window's edge, where the penalty decides the minimum. */
  boolean isAtEdge(double stock) {
    return stock <= stockAt(PADDING + 0.5) || stock >= stockAt(costs.length - PADDING - 1.5);
  }

  double at(double stock) {
    double position = (stock - origin) * perStep;
    double inside = inside(position);
    int i = (int) (inside + 0.5);
    double off = inside - i;
    double secondDifference = costs[i + 1] - 2 * costs[i] + costs[i - 1];
    return costs[i]
        + 0.5 * (off * (costs[i + 1] - costs[i - 1]) + (off * off + 0.25) * secondDifference)
        + penalty * Math.abs(position - inside);
  }

  /** Adds a probability at this stock, and returns the curve's slope there. */
  double addProbability(double stock, double chance) {
    double inside = inside((stock - origin) * perStep);
    int i = (int) (inside + 0.5);
    double off = inside - i;
    chances[i - 1] += chance * 0.5 * (0.5 - off) * (0.5 - off);
    chances[i] += chance * (0.75 - off * off);
    chances[i + 1] += chance * 0.5 * (0.5 + off) * (0.5 + off);
    return ((0.5 - off) * (costs[i] - costs[i - 1]) + (0.5 + off) * (costs[i + 1] - costs[i]))
        * perStep;
  }

  /** Moves the padding's probabilities to the window's edges, from which its costs derive. */
  void foldPadding() {
    int last = chances.length - 1;
    for (int i = 0; i < PADDING; i++) {
      chances[PADDING] += chances[i];
      chances[last - PADDING] += chances[last - i];
      chances[i] = 0;
      chances[last - i] = 0;
    }
  }

  double meanStock() {
    double index = 0;
    for (int i = 0; i < chances.length; i++) {
      index += chances[i] * i;
    }
    return stockAt(index);
  }

  private double inside(double position) {
    int top = costs.length - 2;
    return position < 1 ? 1 : position > top ? top : position;
  }
}
