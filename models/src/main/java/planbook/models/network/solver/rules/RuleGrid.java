package planbook.models.network.solver.rules;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import planbook.models.network.input.Product;
import planbook.models.network.input.RuleSegments;
import planbook.models.network.input.SegmentRule;
import planbook.models.network.solver.pricing.CostTable;

/** Ranks the products by volume and by CV, so that each distinct rule is a pair of ranks. */
final class RuleGrid {
  private final CostTable table;
  private final RuleSegments segments;

  /** Negated, so that the largest comes first. */
  private final double[] volumes;

  private final double[] cvs;
  final int[] volumeRank;
  final int[] cvRank;

  /** The products that follow rules, largest first. */
  final int[] byVolume;

  RuleGrid(CostTable table, RuleSegments segments) {
    this.table = table;
    this.segments = segments;
    int[] ruled = IntStream.range(0, table.products).filter(table::followsRules).toArray();
    volumeRank = new int[table.products];
    cvRank = new int[table.products];
    volumes = rank(ruled, product -> -table.volumes[product], volumeRank);
    cvs = rank(ruled, product -> table.product(product).cv(), cvRank);
    long[] keys =
        Arrays.stream(ruled)
            .mapToLong(product -> (long) volumeRank[product] << 32 | product)
            .toArray();
    Arrays.sort(keys);
    byVolume = Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }

  /** Fills in the ranks, and returns the distinct values in order. */
  private static double[] rank(int[] products, IntToDoubleFunction value, int[] ranks) {
    double[] sorted = Arrays.stream(products).mapToDouble(value).toArray();
    Arrays.sort(sorted);
    double[] distinct =
        IntStream.range(0, sorted.length)
            .filter(index -> index == 0 || sorted[index] != sorted[index - 1])
            .mapToDouble(index -> sorted[index])
            .toArray();
    for (int product : products) {
      ranks[product] = Arrays.binarySearch(distinct, value.applyAsDouble(product));
    }
    return distinct;
  }

  RuleBox all() {
    return new RuleBox(0, volumes.length, 0, cvs.length);
  }

  /**
   * The table with each product restricted to its segment, where all rules of the box agree on it.
   */
  CostTable tableFor(RuleBox box) {
    return table.restrictedTo(product -> segment(product, box));
  }

  private int segment(int product, RuleBox box) {
    if (volumeRank[product] >= box.mostVolumes() || cvRank[product] >= box.mostCvs()) {
      return segments.agile();
    }
    return volumeRank[product] < box.fewestVolumes() && cvRank[product] < box.fewestCvs()
        ? segments.lean()
        : Product.ANY;
  }

  /**
   * Halves the box along the limit that leaves more demand undecided. Empty if all products are
   * decided.
   */
  List<RuleBox> halves(RuleBox box) {
    double byVolumeLimit = 0;
    double byCvLimit = 0;
    for (int product : byVolume) {
      if (segment(product, box) == Product.ANY) {
        double weight = table.volumes[product] + table.product(product).stdDev();
        byVolumeLimit += volumeRank[product] >= box.fewestVolumes() ? weight : 0;
        byCvLimit += cvRank[product] >= box.fewestCvs() ? weight : 0;
      }
    }
    if (byVolumeLimit + byCvLimit == 0) {
      return List.of();
    }
    return byVolumeLimit > byCvLimit ? box.splitByVolume() : box.splitByCv();
  }

  /** The roundest limits that split the products as this single rule does. */
  SegmentRule limits(RuleBox rule) {
    int largest = rule.mostCvs() == 0 ? 0 : rule.mostVolumes();
    int steadiest = largest == 0 ? cvs.length : rule.mostCvs();
    double minVolume = 0;
    if (largest < volumes.length) {
      double tooSmall = -volumes[largest];
      minVolume = -roundest(largest == 0 ? -2 * tooSmall - 1 : volumes[largest - 1], -tooSmall);
    }
    return new SegmentRule(
        minVolume,
        steadiest == cvs.length
            ? Double.POSITIVE_INFINITY
            : roundest(cvs[steadiest - 1], cvs[steadiest]));
  }

  /** The number with the fewest digits from {@code from} up to, but excluding, {@code below}. */
  private static double roundest(double from, double below) {
    for (int digits = 1; digits < 16; digits++) {
      double round =
          BigDecimal.valueOf(from)
              .round(new MathContext(digits, RoundingMode.CEILING))
              .doubleValue();
      if (round < below) {
        return round;
      }
    }
    return from;
  }
}
