package planbook.models;

import java.util.Arrays;

/**
 * A continuous piecewise-linear function. It runs on from its last breakpoint with a final slope,
 * and back from its first with the slope of the first piece.
 */
public final class PiecewiseLinear {
  public static final PiecewiseLinear ZERO = constant(0);

  private final double[] x;
  private final double[] y;
  private final double[] slope;
  private final int size;

  private PiecewiseLinear(double[] x, double[] y, int size, double finalSlope) {
    this.size = size;
    this.x = x;
    this.y = y;
    slope = new double[size];
    for (int i = 0; i + 1 < size; i++) {
      slope[i] = (y[i + 1] - y[i]) / (x[i + 1] - x[i]);
    }
    slope[size - 1] = finalSlope;
  }

  public static PiecewiseLinear constant(double value) {
    return new Builder().add(0, value).build(0);
  }

  /** Collects breakpoints from left to right. */
  public static final class Builder {
    private double[] x;
    private double[] y;
    private int size;

    public Builder() {
      this(4);
    }

    /** Makes room for this many points, so that the arrays need not grow. */
    public Builder(int capacity) {
      x = new double[capacity];
      y = new double[capacity];
    }

    /** A point that is not clearly to the right of the last one is left out. */
    public Builder add(double at, double value) {
      if (Double.isNaN(at + value)) {
        throw new IllegalArgumentException("a breakpoint is not a number");
      }
      if (size == 0 || at - x[size - 1] > 1e-9 + 1e-14 * Math.abs(at)) {
        if (size == x.length) {
          x = Arrays.copyOf(x, 2 * size);
          y = Arrays.copyOf(y, 2 * size);
        }
        x[size] = at;
        y[size++] = value;
      }
      return this;
    }

    public PiecewiseLinear build(double finalSlope) {
      return new PiecewiseLinear(x, y, size, finalSlope);
    }
  }

  /** The number of breakpoints, each of which starts a piece. */
  public int pieces() {
    return size;
  }

  public double start(int piece) {
    return x[piece];
  }

  /** Infinite for the last piece. */
  public double end(int piece) {
    return piece + 1 < size ? x[piece + 1] : Double.POSITIVE_INFINITY;
  }

  public double valueAtStart(int piece) {
    return y[piece];
  }

  public double slope(int piece) {
    return slope[piece];
  }

  public double finalSlope() {
    return slope[size - 1];
  }

  public double lastBreakpoint() {
    return x[size - 1];
  }

  /** The piece that holds the argument; at a breakpoint, the one that starts there. */
  public int pieceAt(double at) {
    int low = 0;
    int high = size - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (x[middle] <= at) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  public double at(double at) {
    return on(pieceAt(at), at);
  }

  /** The value on the line of one piece. */
  public double on(int piece, double at) {
    return y[piece] + slope[piece] * (at - x[piece]);
  }

  /** The sum, from the lower of the two first breakpoints on. */
  public PiecewiseLinear plus(PiecewiseLinear other) {
    Builder sum = new Builder(size + other.size);
    int i = 0;
    int j = 0;
    while (i < size || j < other.size) {
      double at = j == other.size || (i < size && x[i] <= other.x[j]) ? x[i++] : other.x[j++];
      sum.add(at, on(Math.max(0, i - 1), at) + other.on(Math.max(0, j - 1), at));
    }
    return sum.build(finalSlope() + other.finalSlope());
  }

  /** The same function, of an argument that is counted in units of this size. */
  public PiecewiseLinear inUnitsOf(double unit) {
    if (unit == 1) {
      return this;
    }
    Builder scaled = new Builder(size);
    for (int i = 0; i < size; i++) {
      scaled.add(x[i] / unit, y[i]);
    }
    return scaled.build(finalSlope() * unit);
  }
}
