package planbook.models.copacking.input.history;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.DatedQuantity;

/**
 * The forecasts that were made in one week, or all that have no date. Weeks count from the current
 * one.
 */
final class ForecastSnapshot {
  private static final int UNDATED = Integer.MIN_VALUE;

  private final int made;
  private final int start;
  private final double[] @Nullable [] quantities;
  private final int[] lastListed;
  private int first = Integer.MAX_VALUE;
  private int last = Integer.MIN_VALUE;

  private ForecastSnapshot(int made, int firstOrigin, int products) {
    this.made = made;
    start = Math.max(made, firstOrigin);
    quantities = new double[products][];
    lastListed = new int[products];
    Arrays.fill(lastListed, Integer.MIN_VALUE);
  }

  /** The snapshot that held in each week from the first origin to the current week. */
  static List<ForecastSnapshot> byOrigin(CopackingInput input, int firstOrigin, int reach) {
    Week now = input.currentWeek();
    int products = input.products().size();
    NavigableMap<Integer, List<DatedQuantity>> rows =
        new TreeMap<>(Map.of(UNDATED, new ArrayList<>()));
    int group = UNDATED;
    List<DatedQuantity> groupRows = rows.firstEntry().getValue();
    for (DatedQuantity row : input.forecast()) {
      int made = row.knownFrom() == null ? UNDATED : row.knownFrom().since(now);
      if (made <= 0) {
        if (made != group) {
          group = made;
          groupRows = rows.computeIfAbsent(made, key -> new ArrayList<>());
        }
        groupRows.add(row);
      }
    }
    List<ForecastSnapshot> snapshots = new ArrayList<>();
    for (int origin = firstOrigin; origin <= 0; ) {
      var latest = requireNonNull(rows.floorEntry(origin));
      int replaced = Objects.requireNonNullElse(rows.higherKey(origin), 1);
      // Undated rows for the coming weeks were pasted just now, and did not hold at earlier
      // origins.
      boolean undatedAndPast = latest.getKey() == UNDATED && origin < 0;
      replaced = undatedAndPast ? Math.min(0, replaced) : replaced;
      ForecastSnapshot snapshot = new ForecastSnapshot(latest.getKey(), firstOrigin, products);
      for (DatedQuantity row : latest.getValue()) {
        int week = row.week().since(now);
        if (!undatedAndPast || week < 0) {
          snapshot.add(row, week, replaced - 1 + reach);
        }
      }
      for (; origin < replaced; origin++) {
        snapshots.add(snapshot);
      }
    }
    return snapshots;
  }

  private void add(DatedQuantity row, int week, int end) {
    double[] own = quantities[row.product()];
    if (own == null) {
      own = new double[end - start];
      quantities[row.product()] = own;
    }
    first = Math.min(first, week);
    last = Math.max(last, week);
    lastListed[row.product()] = Math.max(lastListed[row.product()], week);
    if (week >= start && week < end) {
      own[week - start] += row.quantity();
    }
  }

  /** Whether it has a row for the product from the origin on, even one of quantity 0. */
  boolean lists(int origin, int product) {
    return lastListed[product] >= origin;
  }

  /** For a week within reach of an origin at which this snapshot held. */
  double quantity(int product, int week) {
    double[] own = quantities[product];
    return own == null ? 0 : own[week - start];
  }

  /** Whether a missing row for the week means that no demand was forecast. */
  boolean covers(int week) {
    return week <= last && (made != UNDATED || week >= first);
  }

  /** Whether it was made in that week, and ends before the other. */
  boolean endsBefore(int origin, int week) {
    return made == origin && week > last;
  }

  /** The last week that has a row. */
  int lastWeek() {
    return last;
  }
}
