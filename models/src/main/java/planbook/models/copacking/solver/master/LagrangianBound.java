package planbook.models.copacking.solver.master;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import planbook.models.copacking.solver.column.Column;
import planbook.models.copacking.solver.state.SearchState;

/**
 * A lower bound from an earlier solve's prices, in one round of pricing and without the master LP.
 * It holds whatever those prices are.
 */
public final class LagrangianBound {
  private LagrangianBound() {}

  /**
   * Raises the search's bound. Empty if the prices are not one for each row of this problem.
   *
   * @param plan good columns, which speed up the pricing
   */
  public static Optional<Prices> raise(SearchState search, double[] stored, List<Column> plan) {
    MasterRows rows = new MasterRows(search);
    if (stored.length != rows.program().rows()) {
      return Optional.empty();
    }
    double[] prices = rows.prices(Arrays.stream(stored).map(price -> -price).toArray());
    double[] bounds =
        ColumnGeneration.each(IntStream.range(0, plan.size()).toArray())
            .mapToDouble(
                p ->
                    Subproblem.of(search, p)
                        .price(search, prices, plan.get(p).pricedCost(prices), false)
                        .lowerBound())
            .toArray();
    search.raiseBound(rows.lagrangian(prices) + Arrays.stream(bounds).sum());
    double[] used = new double[prices.length];
    plan.forEach(column -> column.use().addTo(used, 1));
    return Optional.of(Prices.of(search, prices, prices, used));
  }
}
