package planbook.models.copacking.solver.column;

import java.util.Arrays;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.problem.WeeklyProblem;

/** A column of the master LP: a schedule, its cost, and its shifts on each capacity row. */
public record Column(Schedule schedule, ScheduleCost cost, int[] rows, double[] shifts) {
  public static Column of(
      WeeklyProblem problem, CapacityRows capacity, int product, Schedule schedule) {
    int[] rows = new int[2 * problem.horizon()];
    double[] shifts = new double[rows.length];
    int count = 0;
    for (int week = 0; week < problem.horizon(); week++) {
      int site = schedule.site()[week];
      if (site != Product.NO_SITE) {
        double load =
            schedule.quantity()[week] / problem.product(product).rate(site).unitsPerShift();
        rows[count] = capacity.siteRow(site, week);
        shifts[count++] = load;
        int technologyRow = capacity.technologyRow(product, site, week);
        if (technologyRow != CapacityRows.NONE) {
          rows[count] = technologyRow;
          shifts[count++] = load;
        }
      }
    }
    return new Column(
        schedule,
        ScheduleCost.of(problem, product, schedule),
        Arrays.copyOf(rows, count),
        Arrays.copyOf(shifts, count));
  }

  public double capacityCost(double[] prices) {
    double total = 0;
    for (int i = 0; i < rows.length; i++) {
      total += prices[rows[i]] * shifts[i];
    }
    return total;
  }

  public void addLoads(double[] loads, double weight) {
    for (int i = 0; i < rows.length; i++) {
      loads[rows[i]] += weight * shifts[i];
    }
  }
}
