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
 * Recognises modes with the same costs and capacity. Swapping such factories changes nothing, so a
 * search that told them apart would prove the same thing many times.
 */
public final class FactorySymmetry {
  /** By mode: the first that is like it. */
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

  /** Equal for layouts, or a factory's options, that differ only by swapping twins. */
  public List<Integer> key(int[] modes) {
    return Arrays.stream(modes).map(this::representative).sorted().boxed().toList();
  }

  /**
   * Splits the options by one factory's mode, taking the modes in this order. Once a mode has had
   * its branch, the later branches deny it to the factory's twins too.
   */
  public List<ModeDomains> branches(ModeDomains options, int factory, int[] order) {
    List<Integer> own = key(options.of(factory));
    int[] twins =
        options
            .undecided()
            .filter(other -> other != factory && key(options.of(other)).equals(own))
            .toArray();
    List<ModeDomains> branches = new ArrayList<>();
    ModeDomains rest = options;
    for (int mode : order) {
      branches.add(rest.with(factory, mode));
      for (int twin : twins) {
        rest =
            rest.with(
                twin,
                Arrays.stream(rest.of(twin))
                    .filter(other -> representative(other) != representative(mode))
                    .toArray());
      }
    }
    return branches;
  }

  /** Of twin factories that have no tied product yet, keeps only the first candidate. */
  public int[] distinct(int[] candidates, int[] layout, @Nullable FixedProduct ties) {
    BitSet tied = new BitSet();
    for (FixedProduct tie = ties; tie != null; tie = tie.earlier()) {
      tied.set(tie.factory());
    }
    Set<Integer> seen = new HashSet<>();
    return Arrays.stream(candidates)
        .filter(factory -> tied.get(factory) || seen.add(representative(layout[factory])))
        .toArray();
  }
}
