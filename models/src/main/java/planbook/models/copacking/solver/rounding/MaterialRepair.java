package planbook.models.copacking.solver.rounding;

import planbook.models.copacking.input.Product;
import planbook.models.copacking.solver.column.SharedResources;
import planbook.models.copacking.solver.state.SearchState;

/** Cuts a plan's releases until they keep to the materials, where that costs least. */
final class MaterialRepair {
  private MaterialRepair() {}

  static void repair(SearchState search, CandidatePlan plan) {
    for (int row = search.resources.firstMaterialRow(); row < search.resources.count(); row++) {
      boolean cut = true;
      while (cut && plan.room(row) < 0) {
        cut = cutCheapest(search, plan, row);
      }
    }
  }

  private static boolean cutCheapest(SearchState search, CandidatePlan plan, int row) {
    CandidatePlan.Change best = null;
    double leastRate = Double.POSITIVE_INFINITY;
    for (int product : search.resources.usersOf(row)) {
      SharedResources.MaterialUse use =
          search.resources.materialUses(product).stream()
              .filter(own -> own.row() == row)
              .findFirst()
              .orElseThrow();
      double excess = -plan.room(row) / use.perUnit();
      for (int week = 0; week <= use.lastWeek(); week++) {
        int site = plan.schedule(product).site()[week];
        if (site != Product.NO_SITE && plan.isAdjustable(product, site, week)) {
          long now = plan.schedule(product).quantity()[week];
          long quantity =
              search.problem.product(product).lots(site).atMost(now - (long) Math.ceil(excess));
          CandidatePlan.Change change = plan.change(product, site, week, quantity).orElse(null);
          double rate =
              change == null
                  ? Double.POSITIVE_INFINITY
                  : change.cost() / Math.min(excess, (double) (now - quantity));
          if (rate < leastRate) {
            leastRate = rate;
            best = change;
          }
        }
      }
    }
    if (best != null) {
      plan.set(best.product(), best.schedule());
    }
    return best != null;
  }
}
