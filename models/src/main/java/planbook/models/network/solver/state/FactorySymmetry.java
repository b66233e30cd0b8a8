package planbook.models.network.solver.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import planbook.models.network.input.Mode;
import planbook.models.network.solver.pricing.CostTable;

/**
 * Detects modes with the same costs and capacity. Swapping identical factories changes nothing, so
 * the search needs only one of the symmetric branches.
 */
public final class FactorySymmetry {
  /** By mode: the first mode that is identical to it. */
  private final int[] representatives;

  public FactorySymmetry(CostTable table) {
    representatives = new int[table.modes.size()];
    Arrays.setAll(
        representatives,
        mode ->
            IntStream.rangeClosed(0, mode)
                .filter(other -> areIdentical(table, mode, other))
                .findFirst()
                .orElseThrow());
  }

  private static boolean areIdentical(CostTable table, int one, int other) {
    Mode first = table.modes.get(one);
    Mode second = table.modes.get(other);
    return first.segment() == second.segment()
        && first.capacity() == second.capacity()
        && first.fixedCost() == second.fixedCost()
        && Arrays.equals(table.costs[one], table.costs[other]);
  }

  int representative(int mode) {
    return representatives[mode];
  }

  /** A key that is equal for layouts, or domains, that differ only by swapping identical modes. */
  public List<Integer> key(int[] modes) {
    return Arrays.stream(modes).map(this::representative).sorted().boxed().toList();
  }

  /**
   * Branches on one factory's mode, in the given order. Once a mode has had its branch, the later
   * branches forbid it to the identical factories too.
   */
  public List<ModeDomains> branches(ModeDomains domains, int factory, int[] order) {
    List<Integer> own = key(domains.of(factory));
    int[] identical =
        domains
            .undecided()
            .filter(other -> other != factory && key(domains.of(other)).equals(own))
            .toArray();
    List<ModeDomains> branches = new ArrayList<>();
    ModeDomains rest = domains;
    for (int mode : order) {
      branches.add(rest.with(factory, mode));
      for (int peer : identical) {
        rest =
            rest.with(
                peer,
                Arrays.stream(rest.of(peer))
                    .filter(other -> representative(other) != representative(mode))
                    .toArray());
      }
    }
    return branches;
  }

  /** Keeps only the first candidate among identical factories that have no fixed product yet. */
  public int[] distinct(int[] candidates, int[] layout, @Nullable FixedProduct lastFixed) {
    BitSet inUse = new BitSet();
    for (FixedProduct fixed = lastFixed; fixed != null; fixed = fixed.earlier()) {
      inUse.set(fixed.factory());
    }
    Set<Integer> seen = new HashSet<>();
    return Arrays.stream(candidates)
        .filter(factory -> inUse.get(factory) || seen.add(representative(layout[factory])))
        .toArray();
  }
}
