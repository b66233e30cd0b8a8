package planbook.models.copacking.solver.master;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import planbook.models.copacking.solver.column.Column;
import planbook.models.copacking.solver.state.SearchState;

/**
 * The prices behind a lower bound, which holds whatever those prices are.
 *
 * @param cheapest by product, the least that a schedule costs at those prices
 */
public record LagrangianBound(Prices prices, double[] cheapest) {
  /** That of a solved master. */
  public static LagrangianBound of(SearchState search, ColumnGeneration root) {
    return new LagrangianBound(
        root.allPrices(),
        IntStream.range(0, search.products())
            .mapToDouble(p -> root.mix(p).get(0).item().pricedCost(root.prices()))
            .toArray());
  }

  /**
   * Raises the search's bound with an earlier solve's prices, in one round of pricing and without
   * the master LP. Empty if the prices are not one for each row of this problem.
   *
   * @param plan good columns, which speed up the pricing
   */
  public static Optional<LagrangianBound> raise(
      SearchState search, double[] stored, List<Column> plan) {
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
    return Optional.of(new LagrangianBound(Prices.of(search, prices, prices, used), bounds));
  }
}
