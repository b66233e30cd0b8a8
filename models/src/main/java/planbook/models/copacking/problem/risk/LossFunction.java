package planbook.models.copacking.problem.risk;

import planbook.models.PiecewiseLinear;
import planbook.models.copacking.input.learning.Distribution;

/**
 * A week's expected lost sales as a convex function of the stock that the plan has available in it.
 * Two things are uncertain: the week's demand, and how much more the weeks since the release have
 * taken from stock than was planned.
 */
final class LossFunction {
  private static final int SLICES = Distribution.SLICES;

  /** Breakpoints lie where the chance of selling one more unit falls below these. */
  private static final double[] FINE = {
    0.97, 0.9, 0.8, 0.7, 0.6, 0.5, 0.42, 0.34, 0.27, 0.21, 0.16, 0.12, 0.085, 0.06, 0.04, 0.026,
    0.016, 0.009, 0.005, 0.002
  };

  private static final double[] COARSE = {0.75, 0.35, 0.14, 0.05, 0.018, 0.005};

  private final double origin;
  private final double step;

  /** The loss at each point of a grid of whole units from the origin on. */
  private final double[] loss;

  /**
   * @param capped whether to limit the loss to the week's own demand
   */
  private LossFunction(
      Distribution demand,
      Distribution taken,
      GaussianCopula copula,
      double origin,
      int points,
      boolean capped) {
    this.origin = origin;
    double range = Math.max(0, Math.max(0, demand.highest()) + taken.highest() - origin);
    step = Math.max(1, Math.ceil(range / points));
    double[] mass = new double[(int) (range / step) + 2];
    boolean independent = taken.isCertain() || demand.isCertain();
    for (int i = 0; i < SLICES; i++) {
      if (independent) {
        addMass(mass, Math.max(0, demand.value(i)) + taken.value(i), Distribution.weight(i));
      } else {
        double[] joint = copula.jointWith(i);
        double before = taken.value(i);
        int k = SLICES - 1;
        double rest = Distribution.weight(i);
        for (; k >= 0 && demand.value(k) > 0 && before + demand.value(k) > origin; k--) {
          addMass(mass, before + demand.value(k), joint[k]);
          rest -= joint[k];
        }
        addMass(mass, before, rest);
      }
      if (capped) {
        // What the earlier weeks lacked was lost then, and is not owed now.
        addMass(mass, taken.value(i), -Distribution.weight(i));
      }
    }
    loss = new double[mass.length];
    double chance = 0;
    for (int point = mass.length - 2; point >= 0; point--) {
      chance += mass[point + 1];
      loss[point] = loss[point + 1] + chance * step;
    }
  }

  /** Splitting a need between its two neighbours on the grid keeps the loss exact at both. */
  private void addMass(double[] mass, double need, double chance) {
    if (need > origin) {
      double position = (need - origin) / step;
      int point = Math.min(mass.length - 2, (int) position);
      double upper = chance * (position - point);
      mass[point] += chance - upper;
      mass[point + 1] += upper;
    }
  }

  /**
   * For the first week that a release can reach.
   *
   * @param available the planned stock without any release
   * @param negligible the chance of a sale below which the function is cut off flat
   */
  static PiecewiseLinear ofFirstWeek(
      Distribution demand,
      Distribution taken,
      GaussianCopula copula,
      double available,
      double negligible) {
    return new LossFunction(demand, taken, copula, available, 400, false)
        .simplified(FINE, negligible);
  }

  /**
   * For a week whose release is still to be decided.
   *
   * @param planned the demand that the plan takes from stock, which is lost for sure without it
   * @param waits whether unmet demand waits, so that earlier weeks can leave a backlog
   */
  static PiecewiseLinear ofLaterWeek(
      Distribution demand,
      Distribution taken,
      GaussianCopula copula,
      double planned,
      boolean waits,
      double negligible) {
    LossFunction function = new LossFunction(demand, taken, copula, 0, 100, !waits);
    for (int point = 0; point < function.loss.length; point++) {
      function.loss[point] = Math.max(function.loss[point], planned - point * function.step);
    }
    return function.simplified(COARSE, negligible);
  }

  /** Keeps the corners of the lower convex hull at which the slope passes one of the chances. */
  private PiecewiseLinear simplified(double[] chances, double negligible) {
    int[] hull = new int[loss.length];
    int size = 0;
    for (int point = 0; point < loss.length; point++) {
      while (size >= 2
          && chance(hull[size - 2], hull[size - 1]) <= chance(hull[size - 1], point) + 1e-12) {
        size--;
      }
      hull[size++] = point;
    }
    PiecewiseLinear.Builder function = new PiecewiseLinear.Builder();
    int next = 0;
    for (int corner = 0; corner < size; corner++) {
      double chance = corner + 1 < size ? chance(hull[corner], hull[corner + 1]) : 0;
      boolean kept = corner == 0 || chance <= negligible;
      for (; next < chances.length && chance < chances[next]; next++) {
        kept = true;
      }
      if (kept) {
        function.add(origin + step * hull[corner], loss[hull[corner]]);
      }
      if (chance <= negligible) {
        break;
      }
    }
    return function.build(0);
  }

  private double chance(int from, int to) {
    return (loss[from] - loss[to]) / (step * (to - from));
  }
}
