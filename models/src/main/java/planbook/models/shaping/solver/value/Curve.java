package planbook.models.shaping.solver.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The value of a component's stock, as a concave, piecewise linear function. It is 0 at its first
 * knot, since decisions depend only on differences.
 */
public final class Curve {
  public static final Curve FLAT = new Curve(new double[] {0}, new double[] {0});

  private static final double GRID_STEP = 0.4;

  private final double[] knots;
  private final double[] slopes;
  private final double[] values;

  /** Each slope holds from its knot to the next. The last has no end. */
  Curve(double[] knots, double[] slopes) {
    this.knots = knots;
    this.slopes = slopes;
    values = new double[knots.length];
    for (int at = 1; at < knots.length; at++) {
      values[at] = values[at - 1] + slopes[at - 1] * (knots[at] - knots[at - 1]);
    }
  }

  public int size() {
    return knots.length;
  }

  public double knot(int at) {
    return knots[at];
  }

  public double slope(int at) {
    return slopes[at];
  }

  double lastSlope() {
    return slopes[size() - 1];
  }

  public double length(int at) {
    return at + 1 < size() ? knots[at + 1] - knots[at] : Double.POSITIVE_INFINITY;
  }

  /** Extrapolates with the first slope below the first knot. */
  double value(double units) {
    int at = pieceAt(units);
    return values[at] + slopes[at] * (units - knots[at]);
  }

  private int pieceAt(double units) {
    int found = Arrays.binarySearch(knots, units);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  /**
   * The value when units can also be traded (a sup-convolution). The stock first gains {@code
   * freed} units. Each unit then goes to this curve or to one of the pieces, whichever has the
   * higher slope.
   */
  public Curve withTrades(double freed, List<Piece> pieces) {
    List<Piece> all = new ArrayList<>(pieces);
    for (int at = 0; at < size(); at++) {
      all.add(new Piece(length(at), slopes[at]));
    }
    all.sort(Comparator.comparingDouble(piece -> -piece.slope()));
    double[] newKnots = new double[all.size()];
    double[] newSlopes = new double[all.size()];
    int count = 0;
    double position = knots[0] - freed;
    for (Piece piece : all) {
      if (position + piece.length() > position
          && (count == 0 || piece.slope() < newSlopes[count - 1])) {
        newKnots[count] = position;
        newSlopes[count++] = piece.slope();
      }
      position += piece.length();
    }
    return new Curve(Arrays.copyOf(newKnots, count), Arrays.copyOf(newSlopes, count));
  }

  /**
   * The expected value after a normal error is added to the stock, from {@code start} on. Its grid
   * is finest around 0, where stock turns into shortage.
   */
  public Curve expected(double deviation, double start) {
    if (deviation == 0) {
      return this;
    }
    double[] grid = grid(deviation, start);
    double[] chords = new double[grid.length];
    double before = expectedValue(grid[0], deviation);
    for (int at = 0; at + 1 < grid.length; at++) {
      double after = expectedValue(grid[at + 1], deviation);
      chords[at] = Math.max(lastSlope(), (after - before) / (grid[at + 1] - grid[at]));
      before = after;
    }
    chords[grid.length - 1] = lastSlope();
    return new Curve(grid, chords);
  }

  private double expectedValue(double units, double deviation) {
    double sum = 0;
    for (Quadrature.Node node : Quadrature.DEMAND) {
      sum += node.weight() * value(units - deviation * node.deviations());
    }
    return sum;
  }

  private double[] grid(double deviation, double start) {
    int steps = (int) Math.round(Quadrature.REACH / GRID_STEP);
    double step = GRID_STEP * deviation;
    double[] points = Arrays.copyOf(knots, size() + 2 * steps + 2);
    for (int at = 0; at < size(); at++) {
      points[at] = Math.abs(points[at]) < (steps + 0.5) * step ? 0 : points[at];
    }
    for (int at = 0; at <= 2 * steps; at++) {
      points[size() + at] = (at - steps) * step;
    }
    points[points.length - 1] = knots[size() - 1] + steps * step;
    Arrays.sort(points);
    double[] grid = new double[points.length + 1];
    grid[0] = start;
    int count = 1;
    for (double point : points) {
      if (point > grid[count - 1] + step / 2) {
        grid[count++] = point;
      }
    }
    return Arrays.copyOf(grid, count);
  }

  /** The same function, with {@code origin} as the new 0 and nothing before it. */
  public Curve from(double origin) {
    int first = pieceAt(origin);
    double[] moved = new double[size() - first];
    Arrays.setAll(moved, at -> at == 0 ? 0 : knots[first + at] - origin);
    return new Curve(moved, Arrays.copyOfRange(slopes, first, size()));
  }

  /** A weighted sum of curves that have the same knots, with {@code extra} added to each slope. */
  static Curve weightedSum(List<Curve> curves, double[] weights, double extra) {
    double[] slopes = new double[curves.get(0).size()];
    Arrays.fill(slopes, extra);
    for (int index = 0; index < weights.length; index++) {
      for (int at = 0; at < slopes.length; at++) {
        slopes[at] += weights[index] * curves.get(index).slopes[at];
      }
    }
    return new Curve(curves.get(0).knots, slopes);
  }
}
