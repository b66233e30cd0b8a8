package planbook.models.copacking.solver.column;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import java.util.stream.Stream;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.WeeklyProblem;

/**
 * Columns for surplus: shifts of goods without demand, held to the end. With the cheapest one on
 * each row, dual prices cannot make unlimited production profitable.
 */
public final class SurplusColumns {
  /**
   * One product made beyond its demand, at one site in one week.
   *
   * @param cost of one shift, with its stock
   */
  public record Surplus(int product, int site, int week, double cost) {}

  /** How many columns a row keeps. The bound needs only the cheapest; dives may need others. */
  private static final int KEPT = 60;

  private final CapacityRows rows;
  private final Surplus[][] cheapestFirst;

  public SurplusColumns(WeeklyProblem problem, CapacityRows rows) {
    this.rows = rows;
    List<PriorityQueue<Surplus>> dearestFirst =
        Stream.generate(() -> new PriorityQueue<Surplus>((a, b) -> Double.compare(b.cost, a.cost)))
            .limit(rows.count())
            .toList();
    for (int p = 0; p < problem.products().size(); p++) {
      ProductProblem product = problem.product(p);
      for (Rate rate : product.product().rates()) {
        int weeks = problem.site(rate.site()).weeks();
        for (int week = 0; week < weeks; week++) {
          double cost =
              rate.unitsPerShift()
                  * (rate.unitCost()
                      + product.product().costs().stock() * (weeks - week)
                      + product.surplusCost());
          Surplus surplus = new Surplus(p, rate.site(), week, cost);
          var kept = dearestFirst.get(row(surplus));
          if (product.isOpen(rate.site(), week)
              && (kept.size() < KEPT || cost < kept.element().cost)) {
            kept.add(surplus);
            if (kept.size() > KEPT) {
              kept.remove();
            }
          }
        }
      }
    }
    cheapestFirst = new Surplus[rows.count()][];
    for (int row = 0; row < cheapestFirst.length; row++) {
      var kept = dearestFirst.get(row);
      cheapestFirst[row] = new Surplus[kept.size()];
      while (!kept.isEmpty()) {
        cheapestFirst[row][kept.size() - 1] = kept.remove();
      }
    }
  }

  private int row(Surplus surplus) {
    int row = rows.technologyRow(surplus.product, surplus.site, surplus.week);
    return row == CapacityRows.NONE ? rows.siteRow(surplus.site, surplus.week) : row;
  }

  /** For each row, the cheapest allowed column among the preferred ones, or else among all. */
  public List<Surplus> cheapest(Predicate<Surplus> allowed, Predicate<Surplus> preferred) {
    List<Surplus> found = new ArrayList<>();
    for (Surplus[] row : cheapestFirst) {
      first(row, allowed.and(preferred)).or(() -> first(row, allowed)).ifPresent(found::add);
    }
    return found;
  }

  /** What the column saves per shift against the cheapest rival on its row. */
  public double advantage(Surplus surplus, Predicate<Surplus> rival) {
    return first(cheapestFirst[row(surplus)], rival)
            .map(Surplus::cost)
            .orElse(Double.POSITIVE_INFINITY)
        - surplus.cost();
  }

  private static Optional<Surplus> first(Surplus[] row, Predicate<Surplus> test) {
    for (Surplus surplus : row) {
      if (test.test(surplus)) {
        return Optional.of(surplus);
      }
    }
    return Optional.empty();
  }
}
