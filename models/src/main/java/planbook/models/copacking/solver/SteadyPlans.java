package planbook.models.copacking.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import planbook.models.copacking.solver.rounding.CandidatePlan;
import planbook.models.copacking.solver.state.Incumbent;
import planbook.models.copacking.solver.state.SearchState;

/**
 * The plans that a solve from the last plan has found, of which it gives the one with the fewest
 * changes that is good enough.
 */
final class SteadyPlans {
  /** A plan is worth proving while it is within this share of the target gap of the cheapest. */
  private static final double PROVABLE = 0.7;

  private record Entry(Incumbent plan, int changes) {}

  private final SearchState search;
  private final List<Entry> entries = new ArrayList<>();

  SteadyPlans(SearchState search) {
    this.search = search;
    search.proveInstead(
        best ->
            steadiest(
                    cost ->
                        search.meetsTarget(cost)
                            || cost <= best + PROVABLE * search.allowedGap(best))
                .map(Incumbent::cost)
                .orElse(best));
  }

  /** For a feasible plan of the problem, or of a variant with other change costs. */
  void add(CandidatePlan found) {
    Incumbent plan = CandidatePlan.of(search, found::schedule).asIncumbent();
    entries.add(
        new Entry(
            plan,
            IntStream.range(0, search.products())
                .map(p -> found.schedule(p).changes(search.problem.product(p)))
                .sum()));
    search.submit(plan);
  }

  private Optional<Incumbent> steadiest(DoublePredicate goodEnough) {
    return entries.stream()
        .filter(entry -> goodEnough.test(entry.plan.cost()))
        .min(
            Comparator.comparingInt(Entry::changes).thenComparingDouble(entry -> entry.plan.cost()))
        .map(Entry::plan);
  }

  /**
   * Whether one of these plans meets the target, or the solve must end. A cheaper one that
   * branching has found does not count.
   */
  boolean suffice() {
    return steadiest(search::meetsTarget).isPresent() || search.isInterrupted();
  }

  /**
   * Where the target cannot be proven, a plan is good enough within the target gap of the cheapest.
   */
  void choose() {
    double best = search.bestCost();
    steadiest(
            search.meetsTarget(best)
                ? search::meetsTarget
                : cost -> cost <= best + search.allowedGap(best))
        .ifPresent(search::replaceBest);
  }
}
