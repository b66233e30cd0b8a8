package planbook.models.copacking.input;

import java.util.List;
import java.util.Map;
import java.util.Set;
import planbook.models.Week;

/**
 * The plan that a solve starts from, and what the planner has changed in it.
 *
 * @param from the week in which it was made
 * @param horizon its number of weeks with releases; 0 when there is no last plan
 * @param lines without the overrules that were made since
 * @param projections by product; one that is missing had no stock and no demand
 * @param prices the solver's own, which spare a later solve of the same week most of its proof
 * @param undecided the products that may have had further lines, under a name that is gone
 * @param takenBack the products of which an overrule has been taken back since
 */
public record LastPlan(
    Week from,
    int horizon,
    List<Release> lines,
    List<Overrule> overrules,
    Map<Integer, Projection> projections,
    double[] prices,
    Set<Integer> undecided,
    Set<Integer> takenBack) {
  public static final LastPlan NONE = of(new Week(0), 0, List.of());

  /**
   * What the plan expected for a product, by week from its first. A balance is the closing stock
   * less what is missing.
   */
  public record Projection(double[] demand, double[] balance) {}

  /** Without overrules, and without what tells a revised product from another. */
  public static LastPlan of(Week from, int horizon, List<Release> lines) {
    return new LastPlan(
        from, horizon, lines, List.of(), Map.of(), new double[0], Set.of(), Set.of());
  }

  public boolean exists() {
    return horizon > 0;
  }
}
