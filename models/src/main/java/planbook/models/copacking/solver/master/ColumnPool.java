package planbook.models.copacking.solver.master;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import planbook.models.copacking.solver.column.Column;
import planbook.models.copacking.solver.column.DiveRestriction;

/**
 * One product's columns, and their weights in the master LP. It is immutable, so that dives can
 * share the pools that they have not changed.
 *
 * @param columns every schedule found so far that the restriction admits
 * @param mix the schedules in use, heaviest first
 */
public record ColumnPool(
    @Nullable DiveRestriction restriction, List<Column> columns, List<Weighted> mix) {
  public record Weighted(Column column, double weight) {}

  public static ColumnPool of(Column column) {
    return new ColumnPool(null, List.of(column), List.of(new Weighted(column, 1)));
  }

  public Column heaviest() {
    return mix.get(0).column();
  }

  double cost(Column column) {
    return restriction == null ? column.cost().total() : restriction.costOf(column.cost());
  }

  double pricedCost(Column column, double[] prices) {
    return cost(column) + column.capacityCost(prices);
  }

  Column cheapest(double[] prices) {
    Column best = columns.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (Column column : columns) {
      double cost = pricedCost(column, prices);
      if (cost < least) {
        least = cost;
        best = column;
      }
    }
    return best;
  }

  ColumnPool plus(Column column) {
    List<Column> more = new ArrayList<>(columns.size() + 1);
    more.addAll(columns);
    more.add(column);
    return new ColumnPool(restriction, more, mix);
  }

  ColumnPool withMix(List<Weighted> parts) {
    return new ColumnPool(
        restriction,
        columns,
        parts.stream().sorted(Comparator.comparingDouble(part -> -part.weight)).toList());
  }

  /** The pool under another restriction, starting from a column that it admits. */
  ColumnPool restricted(@Nullable DiveRestriction newRestriction, Column start) {
    List<Column> admitted = new ArrayList<>(List.of(start));
    for (Column column : columns) {
      if ((newRestriction == null || newRestriction.admits(column.schedule()))
          && !column.schedule().sameAs(start.schedule())) {
        admitted.add(column);
      }
    }
    return new ColumnPool(newRestriction, admitted, List.of(new Weighted(start, 1)));
  }
}
