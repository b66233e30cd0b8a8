package planbook.models.copacking.solver;

import java.util.List;
import planbook.models.copacking.solver.master.ColumnGeneration;
import planbook.models.copacking.solver.master.Prices;

/**
 * What a search leaves beside its best plan and its bound.
 *
 * @param violatedSites those whose contracts not even the LP could keep
 */
record SearchEnd(Prices prices, List<Integer> violatedSites) {
  static SearchEnd of(ColumnGeneration root) {
    return new SearchEnd(root.allPrices(), root.violatedSites());
  }
}
