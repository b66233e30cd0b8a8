package planbook.models.copacking.input.learning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import planbook.models.copacking.input.history.DemandHistory;
import planbook.models.copacking.input.history.Observation;
import planbook.models.copacking.input.history.SalesPattern;

/** Sorts the history into classes of past cases. Of a large class, it keeps a random sample. */
final class PastCases {
  private static final int MOST_CASES = 3000;

  /** Weeks beyond the lead time are decided later, and need less precision. */
  private static final int MOST_LATER_CASES = 1000;

  /** Orders without a forecast are rare, so it takes more cases to see them. */
  private static final int QUIET_FACTOR = 3;

  private static final int FORECAST = 1;
  private static final int ORDERS = 2;
  private static final int FROM_SALES = 4;
  private static final int PATTERN = 8;
  private static final int KINDS = PATTERN * SalesPattern.values().length;

  private record Case(int origin, int product, int week) {}

  private final DemandHistory history;
  private final boolean withOrders;
  private final int mostCases;
  private final SplittableRandom random = new SplittableRandom(1);
  private final List<List<Case>> kept =
      Stream.<List<Case>>generate(ArrayList::new).limit(KINDS).toList();
  private final int[] seen = new int[KINDS];

  private PastCases(DemandHistory history, boolean withOrders, int mostCases) {
    this.mostCases = mostCases;
    this.history = history;
    this.withOrders = withOrders;
  }

  /**
   * The cases from the first origin on whose week lay between the two distances.
   *
   * @param withOrders false for the classes that disregard the orders so far
   */
  static Map<DemandClass, List<Observation>> byClass(
      DemandHistory history, int firstOrigin, int nearest, int furthest, boolean withOrders) {
    PastCases cases =
        new PastCases(
            history,
            withOrders,
            nearest <= history.longestLeadTime() ? MOST_CASES : MOST_LATER_CASES);
    for (int product = 0; product < history.products(); product++) {
      for (int origin = firstOrigin; origin < 0; origin++) {
        for (int week = origin + nearest; week <= origin + furthest && week < 0; week++) {
          if (history.isObserved(origin, product, week)) {
            cases.offer(origin, product, week);
          }
        }
      }
    }
    Map<DemandClass, List<Observation>> byClass = new LinkedHashMap<>();
    for (List<Case> kind : cases.kept) {
      List<Observation> known =
          kind.stream()
              .map(past -> history.observe(past.origin, past.product, past.week, withOrders))
              .filter(past -> past.scale() > 0)
              .toList();
      if (!known.isEmpty()) {
        byClass.put(
            withOrders
                ? DemandClass.of(known.get(0))
                : DemandClass.standInFor(known.get(0), nearest),
            known);
      }
    }
    return byClass;
  }

  /** Reservoir sampling, which gives every case of a kind the same chance. */
  private void offer(int origin, int product, int week) {
    int kind =
        (history.forecast(origin, product, week) > 0 ? FORECAST : 0)
            + (withOrders && history.ordered(origin, product, week) > 0 ? ORDERS : 0)
            + (history.isFromSales(origin, product) ? FROM_SALES : 0)
            + switch (history.pattern(origin, product)) {
              case REGULAR -> 0;
              case INTERMITTENT -> PATTERN;
              case SLOW -> 2 * PATTERN;
              case NEVER_FORECAST -> 3 * PATTERN;
            };
    List<Case> sample = kept.get(kind);
    if (++seen[kind] <= (kind == 0 ? QUIET_FACTOR : 1) * mostCases) {
      sample.add(new Case(origin, product, week));
    } else {
      int slot = random.nextInt(seen[kind]);
      if (slot < sample.size()) {
        sample.set(slot, new Case(origin, product, week));
      }
    }
  }
}
