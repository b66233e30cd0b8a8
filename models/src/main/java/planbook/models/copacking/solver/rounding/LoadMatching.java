package planbook.models.copacking.solver.rounding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.models.copacking.input.LotRule;
import planbook.models.copacking.solver.state.SearchState;

/**
 * Brings a load into a range that is narrower than one unit, as under a ramp limit of zero, or than
 * one lot. It is a meet-in-the-middle search over random changes to several products.
 */
final class LoadMatching {
  private static final int PRODUCTS = 60;
  private static final int MOST_LOTS = 32;
  private static final int CHANGED_PER_HALF = 3;

  /**
   * Only a range of fewer shifts than this, among more than a few products, gets the longer tries.
   */
  private static final double NARROW = 1e-3;

  private static final int FEW_PRODUCTS = 4;

  /** The first try is quick, and mostly enough. */
  private static final int[] COMBINATIONS = {3_000, 60_000};

  private record Combination(List<CandidatePlan.Change> changes, double shifts, double cost) {}

  private LoadMatching() {}

  /** True when the site's load in that week now lies in the range. */
  static boolean fit(
      SearchState search, CandidatePlan plan, int site, int week, double low, double high) {
    List<List<CandidatePlan.Change>> options =
        IntStream.range(0, search.products())
            .filter(product -> plan.isAdjustable(product, site, week))
            .boxed()
            .sorted(Comparator.comparing(product -> plan.schedule(product).quantity()[week] == 0))
            .limit(PRODUCTS)
            .map(product -> changes(search, plan, product, site, week))
            .filter(changes -> !changes.isEmpty())
            .toList();
    double load = plan.used(search.resources.siteRow(site, week));
    SplittableRandom random = new SplittableRandom(week);
    for (int count :
        high - low < NARROW && options.size() > FEW_PRODUCTS
            ? COMBINATIONS
            : new int[] {Math.min(COMBINATIONS[0], 20 * options.size() * options.size())}) {
      search.addWork(200L * count);
      List<CandidatePlan.Change> found =
          match(
              combine(options, 0, count, random),
              combine(options, 1, count, random),
              low - load,
              high - load);
      if (!found.isEmpty()) {
        found.forEach(change -> plan.set(change.product(), change.schedule()));
        return true;
      }
    }
    return false;
  }

  /**
   * Products of one technology or material may all grow at once, so each gets only its share of the
   * room.
   */
  private static List<CandidatePlan.Change> changes(
      SearchState search, CandidatePlan plan, int product, int site, int week) {
    LotRule lots = search.problem.product(product).lots(site);
    long now = plan.schedule(product).quantity()[week];
    long most =
        now
            + (plan.mostUnits(product, site, week, Double.POSITIVE_INFINITY) - now)
                / (2 * CHANGED_PER_HALF);
    return IntStream.rangeClosed(-MOST_LOTS, MOST_LOTS)
        .mapToLong(count -> lots.atLeast(now + count * lots.multiple()))
        .distinct()
        .filter(quantity -> quantity <= most)
        .boxed()
        .flatMap(quantity -> plan.change(product, site, week, quantity).stream())
        .toList();
  }

  /** Combinations of every second product, from the given one on, by their shifts. */
  private static List<Combination> combine(
      List<List<CandidatePlan.Change>> options, int first, int count, SplittableRandom random) {
    int products = (options.size() - first + 1) / 2;
    List<Combination> all = new ArrayList<>(List.of(new Combination(List.of(), 0, 0)));
    for (int i = 0; i < count && products > 0; i++) {
      List<CandidatePlan.Change> changes = new ArrayList<>();
      double shifts = 0;
      double cost = 0;
      for (int draws = 1 + i % (CHANGED_PER_HALF + 1);
          draws > 0 && changes.size() < CHANGED_PER_HALF;
          draws--) {
        List<CandidatePlan.Change> own = options.get(first + 2 * random.nextInt(products));
        CandidatePlan.Change change = own.get(random.nextInt(own.size()));
        if (changes.stream().noneMatch(other -> other.product() == change.product())) {
          changes.add(change);
          shifts += change.shifts();
          cost += change.cost();
        }
      }
      all.add(new Combination(changes, shifts, cost));
    }
    all.sort(Comparator.comparingDouble(Combination::shifts));
    return all;
  }

  private static List<CandidatePlan.Change> match(
      List<Combination> left, List<Combination> right, double low, double high) {
    List<CandidatePlan.Change> best = List.of();
    double least = Double.POSITIVE_INFINITY;
    int top = right.size() - 1;
    for (Combination a : left) {
      while (top >= 0 && a.shifts + right.get(top).shifts > high + LoadRepair.SLACK) {
        top--;
      }
      // Many combinations may have the same load, so only the nearest few are tried.
      for (int i = top;
          i >= Math.max(0, top - 20) && a.shifts + right.get(i).shifts >= low - LoadRepair.SLACK;
          i--) {
        if (a.cost + right.get(i).cost < least) {
          least = a.cost + right.get(i).cost;
          best = Stream.concat(a.changes.stream(), right.get(i).changes.stream()).toList();
        }
      }
    }
    return best;
  }
}
