package planbook.models.copacking.solver.diving;

import planbook.models.copacking.solver.column.Restriction;
import planbook.models.copacking.solver.master.ColumnGeneration;
import planbook.models.copacking.solver.simplex.SparseVector;
import planbook.models.copacking.solver.state.SearchState;

/** What the releases that a dive has made certain take of the shared resources, at the least. */
final class Reservations {
  private final SearchState search;
  private final double[] reserved;
  private final SparseVector[] byProduct;

  Reservations(SearchState search, ColumnGeneration relaxation) {
    this.search = search;
    reserved = new double[search.resources.count()];
    byProduct = new SparseVector[search.products()];
    for (int product = 0; product < byProduct.length; product++) {
      byProduct[product] = smallestUse(product, relaxation.restriction(product));
      byProduct[product].addTo(reserved, 1);
    }
  }

  private SparseVector smallestUse(int product, Restriction restriction) {
    return search.resources.useOf(
        product, restriction.smallestSchedule(search.problem.product(product)));
  }

  /** Whether what the restriction asks for fits beside the other products' reservations. */
  boolean fits(int product, Restriction restriction) {
    SparseVector use = smallestUse(product, restriction);
    byProduct[product].addTo(reserved, -1);
    boolean fits = true;
    for (int i = 0; i < use.rows().length; i++) {
      fits &=
          reserved[use.rows()[i]] + use.values()[i]
              <= search.most(use.rows()[i]) + search.resources.tolerance(use.rows()[i]);
    }
    byProduct[product].addTo(reserved, 1);
    return fits;
  }

  void reserve(int product, Restriction restriction) {
    byProduct[product].addTo(reserved, -1);
    byProduct[product] = smallestUse(product, restriction);
    byProduct[product].addTo(reserved, 1);
  }
}
