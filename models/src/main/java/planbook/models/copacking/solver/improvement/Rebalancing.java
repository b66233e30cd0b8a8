package planbook.models.copacking.solver.improvement;

import java.util.Optional;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.solver.column.Restriction;
import planbook.models.copacking.solver.column.Schedule;
import planbook.models.copacking.solver.column.SharedResources.MaterialUse;
import planbook.models.copacking.solver.diving.Dive;
import planbook.models.copacking.solver.master.ColumnGeneration;
import planbook.models.copacking.solver.rounding.CandidatePlan;
import planbook.models.copacking.solver.state.SearchState;

/**
 * Brings the loads of a plan that keeps to its materials back within the contracts. A dive does
 * that, in which only products with material to spare may change their releases.
 */
final class Rebalancing {
  /**
   * A product has material to spare if it could make this many more weeks' releases ahead, and a
   * lot.
   */
  private static final int WEEKS_AHEAD = 2;

  private Rebalancing() {}

  static Optional<CandidatePlan> of(SearchState search, ColumnGeneration root, CandidatePlan plan) {
    ColumnGeneration relaxation = new ColumnGeneration(root);
    for (int p = 0; p < search.products(); p++) {
      ProductProblem product = search.problem.product(p);
      Schedule schedule = plan.column(p).schedule();
      Restriction sites = KeptSites.of(search, p, plan.column(p));
      boolean anyQuantity =
          product.product().rates().stream().allMatch(rate -> rate.lots().multiple() == 1);
      relaxation.restrict(
          p,
          hasMaterialToSpare(search, root, p, plan)
              ? sites
              : anyQuantity
                  ? sites.toReleasesOf(search.problem, product, schedule, week -> true)
                  : Restriction.to(product, schedule));

      relaxation.add(p, plan.column(p));
    }
    relaxation.converge(Double.POSITIVE_INFINITY, 0.02 * search.allowedGap(root.cost()), 6);
    return new Dive(search, relaxation, null, Double.POSITIVE_INFINITY).run();
  }

  private static boolean hasMaterialToSpare(
      SearchState search, ColumnGeneration root, int index, CandidatePlan plan) {
    ProductProblem product = search.problem.product(index);
    long[] released = plan.column(index).schedule().releasedUpTo(product);
    long lot = product.product().usualRate().map(rate -> rate.lots().smallest()).orElse(1L);
    for (MaterialUse use : search.resources.materialUses(index)) {
      long ahead =
          released[Math.min(released.length - 1, use.lastWeek() + WEEKS_AHEAD)]
              - released[use.lastWeek()];
      if (root.prices()[use.row()] > 1e-6
          || (search.resources.usersOf(use.row()).size() > 1
              && plan.room(use.row()) < use.perUnit() * (double) (ahead + lot))) {
        return false;
      }
    }
    return true;
  }
}
