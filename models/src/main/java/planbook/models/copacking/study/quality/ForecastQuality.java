package planbook.models.copacking.study.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.DatedQuantity;

/** Holds every forecast snapshot against the final orders of the weeks that have them. */
public final class ForecastQuality {
  private final Week first;
  private final double[][] finalOrders;
  private final List<ForecastErrors> byProduct;
  private final NavigableMap<Integer, ForecastErrors> byDistance = new TreeMap<>();
  private final NavigableMap<String, NavigableMap<Integer, ForecastErrors>> byGroup =
      new TreeMap<>();
  private final ForecastErrors atLeadTime = new ForecastErrors();

  /**
   * Judges the weeks from the first snapshot, which there must be, to the last week.
   *
   * @param groups each product's accuracy group
   * @param weeksAhead the distance at which products are judged, or the nearest longer one that a
   *     snapshot gives for a week
   */
  public ForecastQuality(CopackingInput input, List<String> groups, Week last, int weeksAhead) {
    NavigableMap<Week, List<DatedQuantity>> snapshots = new TreeMap<>();
    for (DatedQuantity row : input.forecast()) {
      if (row.knownFrom() != null) {
        snapshots.computeIfAbsent(row.knownFrom(), week -> new ArrayList<>()).add(row);
      }
    }
    first = snapshots.firstKey();
    int weeks = last.since(first) + 1;
    finalOrders = new double[groups.size()][weeks];
    for (DatedQuantity order : input.orders()) {
      int week = order.week().since(first);
      if (week >= 0 && week < weeks) {
        finalOrders[order.product()][week] += order.quantity();
      }
    }
    byProduct = Stream.generate(ForecastErrors::new).limit(groups.size()).toList();
    snapshots
        .headMap(last, true)
        .forEach(
            (made, rows) -> {
              Week next = snapshots.higherKey(made);
              int inForce = next == null ? weeks : next.since(made);
              int reach = rows.stream().mapToInt(row -> row.week().since(made)).max().orElse(0);
              int judged =
                  1 + Math.min(last.since(made), Math.min(reach, input.rules().horizonWeeks()));
              judge(input.in(made), rows, groups, Math.max(0, judged), weeksAhead, inForce);
            });
  }

  private void judge(
      CopackingInput then,
      List<DatedQuantity> snapshot,
      List<String> groups,
      int weeks,
      int weeksAhead,
      int inForce) {
    double[][] forecast = then.withDemand(snapshot, List.of()).expectedDemand(weeks);
    double[][] known = then.withDemand(List.of(), then.orders()).expectedDemand(weeks);
    int offset = then.currentWeek().since(first);
    for (int product = 0; product < groups.size(); product++) {
      var group = byGroup.computeIfAbsent(groups.get(product), name -> new TreeMap<>());
      for (int ahead = 0; ahead < weeks; ahead++) {
        List<ForecastErrors> books = new ArrayList<>();
        books.add(byDistance.computeIfAbsent(ahead, key -> new ForecastErrors()));
        books.add(group.computeIfAbsent(ahead, key -> new ForecastErrors()));
        if (ahead >= weeksAhead && ahead < weeksAhead + inForce) {
          books.add(byProduct.get(product));
          books.add(atLeadTime);
        }
        for (ForecastErrors book : books) {
          book.add(
              forecast[product][ahead],
              known[product][ahead],
              finalOrders[product][offset + ahead],
              then.products().get(product).volumePerUnit());
        }
      }
    }
  }

  public Week firstWeek() {
    return first;
  }

  /** Of all products, by weeks ahead. */
  public NavigableMap<Integer, ForecastErrors> byDistance() {
    return byDistance;
  }

  /** By accuracy group, then by weeks ahead. */
  public NavigableMap<String, NavigableMap<Integer, ForecastErrors>> byGroup() {
    return byGroup;
  }

  /** Of the forecasts that were in force when each week had to be released. */
  public ForecastErrors atLeadTime() {
    return atLeadTime;
  }

  /** The same, for one product. */
  public ForecastErrors of(int product) {
    return byProduct.get(product);
  }

  double[] finalOrders(int product) {
    return finalOrders[product];
  }
}
