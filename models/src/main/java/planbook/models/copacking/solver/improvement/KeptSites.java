package planbook.models.copacking.solver.improvement;

import java.util.List;
import planbook.models.copacking.solver.column.Column;
import planbook.models.copacking.solver.column.Restriction;
import planbook.models.copacking.solver.master.FractionalSchedule;
import planbook.models.copacking.solver.simplex.SetProgram;
import planbook.models.copacking.solver.state.SearchState;

/**
 * The restriction that keeps a product where a plan has it, and leaves its weeks and quantities
 * free.
 */
final class KeptSites {
  private KeptSites() {}

  static Restriction of(SearchState search, int product, Column column) {
    FractionalSchedule own =
        new FractionalSchedule(
            search.problem, product, List.of(new SetProgram.Weighted<>(column, 1)));
    return Restriction.none(search.problem.horizon())
        .toSites(
            own.withEveryWeekAssigned(column.schedule().site()),
            search.problem.product(product).product().currentSite());
  }
}
