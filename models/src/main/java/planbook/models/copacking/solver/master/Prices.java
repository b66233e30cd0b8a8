package planbook.models.copacking.solver.master;

import planbook.models.copacking.problem.SiteContract;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.state.SearchState;

/**
 * What one more unit on each row of the master would cost.
 *
 * @param marginal for weighing a change of the plan. In a week without any load, the LP's price can
 *     be far below what a shift would really cost.
 * @param ofBound those that gave the best bound
 */
public record Prices(double[] duals, double[] marginal, double[] ofBound) {
  /**
   * @param used what the solution takes from each row
   */
  static Prices of(SearchState search, double[] duals, double[] ofBound, double[] used) {
    double[] marginal = duals.clone();
    for (int site = 0; site < search.problem.sites().size(); site++) {
      SiteContract contract = search.problem.site(site);
      for (int week = 0; week < contract.weeks(); week++) {
        int row = search.resources.siteRow(site, week);
        if (used[row] <= WeeklyProblem.SHIFT_TOLERANCE) {
          marginal[row] =
              Math.max(
                  duals[row],
                  contract.band(week).min() > 0 ? -contract.site().costs().underMin() : 0);
        }
      }
    }
    return new Prices(duals, marginal, ofBound);
  }
}
