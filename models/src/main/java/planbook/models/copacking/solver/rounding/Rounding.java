package planbook.models.copacking.solver.rounding;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import planbook.models.copacking.solver.master.ColumnGeneration;
import planbook.models.copacking.solver.state.SearchState;

/** Rounds, repairs and improves an LP solution, to make a feasible plan of it. */
public final class Rounding {
  private Rounding() {}

  public static Optional<CandidatePlan> of(SearchState search, ColumnGeneration relaxation) {
    return of(search, CandidatePlan.nearest(search, relaxation));
  }

  /** Starts from a plan that may break limits, and changes it. */
  public static Optional<CandidatePlan> of(SearchState search, CandidatePlan near) {
    Optional<CandidatePlan> plan = repaired(search, near);
    plan.ifPresent(candidate -> LocalSearch.improve(search, candidate));
    return plan;
  }

  /** The same without any change that the limits do not ask for. */
  public static Optional<CandidatePlan> repaired(SearchState search, CandidatePlan near) {
    MaterialRepair.repair(search, near);
    return cheaper(LoadRepair.repair(search, near, true), LoadRepair.repair(search, near, false));
  }

  public static Optional<CandidatePlan> cheaper(
      Optional<CandidatePlan> a, Optional<CandidatePlan> b) {
    return Stream.concat(a.stream(), b.stream())
        .min(Comparator.comparingDouble(CandidatePlan::cost));
  }
}
