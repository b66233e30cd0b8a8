package planbook.models.copacking.solver.column;

import java.util.Arrays;
import planbook.models.copacking.input.Material;
import planbook.models.copacking.problem.MaterialSupply;
import planbook.models.copacking.problem.WeeklyProblem;

/**
 * The most that each product could release up to each week beyond its firm rows, if it had its
 * materials to itself.
 */
public final class MaterialCaps {
  public static final long NO_CAP = Long.MAX_VALUE;

  private final long[] unlimited;
  private final long[][] caps;

  MaterialCaps(WeeklyProblem problem) {
    unlimited = new long[problem.horizon()];
    Arrays.fill(unlimited, NO_CAP);
    caps = new long[problem.products().size()][];
    Arrays.fill(caps, unlimited);
    for (MaterialSupply supply : problem.materials()) {
      for (Material.Use use : supply.material().uses()) {
        limit(use, supply, problem.product(use.product()).lotUnit());
      }
    }
  }

  private void limit(Material.Use use, MaterialSupply supply, long lotUnit) {
    long[] own = caps[use.product()].clone();
    for (int week = 0; week < own.length; week++) {
      double units = supply.available(week) / use.perUnit();
      own[week] = units < 1e17 ? Math.min(own[week], (long) units / lotUnit * lotUnit) : own[week];
    }
    caps[use.product()] = own;
  }

  public boolean isLimited(int product) {
    return caps[product][0] != NO_CAP;
  }

  public long of(int product, int week) {
    return caps[product][week];
  }

  /** By week; not to be changed. */
  public long[] of(int product) {
    return caps[product];
  }
}
