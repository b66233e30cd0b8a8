package planbook.models.contracts.solver;

/**
 * The cost from one period on, by the stock after its order, on a window of stock points.
 *
 * <p>Between the points it is a quadratic B-spline, which stays convex and has a slope without
 * jumps. Outside the window it rises more steeply than any true cost, so nothing is gained there.
 */
final class CostCurve {
  /** Points on each side that continue the curve along its walls. */
  static final int RIM = 2;

  /** The lowest point, rim included, in steps from the period's expected demand. */
  final long firstPoint;

  final double[] costs;

  /** The chance of each point, where the program has followed its own policy. */
  final double[] chances;

  private final double origin;
  private final double step;
  private final double perStep;
  private final double wall;

  CostCurve(Stage stage, double from, double to, double wallSlope) {
    step = stage.step;
    perStep = 1 / step;
    firstPoint = (long) Math.floor((from - stage.expected) / step) - RIM;
    origin = stage.expected + firstPoint * step;
    costs = new double[(int) Math.ceil((to - origin) / step) + 1 + RIM];
    chances = new double[costs.length];
    wall = wallSlope * step;
  }

  double stockAt(double index) {
    return origin + index * step;
  }

  /** Continues the costs inside the window to the rim, and finds the stock that costs least. */
  double close() {
    int last = costs.length - 1;
    for (int i = RIM - 1; i >= 0; i--) {
      costs[i] = costs[i + 1] + wall;
      costs[last - i] = costs[last - i - 1] + wall;
    }
    // Where the curve is flat but for rounding, the least stock is taken.
    double flat = -1e-12 * wall;
    int i = 1;
    while (i < last - 1 && costs[i + 1] - costs[i] < flat) {
      i++;
    }
    double before = costs[i] - costs[i - 1];
    double after = Math.max(0, costs[i + 1] - costs[i]);
    return stockAt(i - 0.5 + before / (before - after));
  }

  /** Whether a wall, and not the cost itself, makes this stock the best. */
  boolean isAtWall(double stock) {
    return stock <= stockAt(RIM + 0.5) || stock >= stockAt(costs.length - RIM - 1.5);
  }

  double at(double stock) {
    double position = (stock - origin) * perStep;
    double inside = inside(position);
    int i = (int) (inside + 0.5);
    double off = inside - i;
    double bend = costs[i + 1] - 2 * costs[i] + costs[i - 1];
    return costs[i]
        + 0.5 * (off * (costs[i + 1] - costs[i - 1]) + (off * off + 0.25) * bend)
        + wall * Math.abs(position - inside);
  }

  /** Adds the chance of arriving at this stock, and returns the curve's slope there. */
  double arrive(double stock, double chance) {
    double inside = inside((stock - origin) * perStep);
    int i = (int) (inside + 0.5);
    double off = inside - i;
    chances[i - 1] += chance * 0.5 * (0.5 - off) * (0.5 - off);
    chances[i] += chance * (0.75 - off * off);
    chances[i + 1] += chance * 0.5 * (0.5 + off) * (0.5 + off);
    return ((0.5 - off) * (costs[i] - costs[i - 1]) + (0.5 + off) * (costs[i + 1] - costs[i]))
        * perStep;
  }

  /** Moves the rim's chances to the window's edges, whose costs the rim continues. */
  void foldRim() {
    int last = chances.length - 1;
    for (int i = 0; i < RIM; i++) {
      chances[RIM] += chances[i];
      chances[last - RIM] += chances[last - i];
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
