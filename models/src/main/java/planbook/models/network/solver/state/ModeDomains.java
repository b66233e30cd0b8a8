package planbook.models.network.solver.state;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import planbook.models.network.solver.pricing.CostTable;

/** The modes that each factory may still take. */
public final class ModeDomains {
  private final int[][] modes;

  private ModeDomains(int[][] modes) {
    this.modes = modes;
  }

  public static ModeDomains all(CostTable table) {
    int[][] modes = new int[table.factories][];
    Arrays.setAll(
        modes,
        factory ->
            IntStream.range(0, table.modes.size())
                .filter(mode -> table.modes.get(mode).factory() == factory)
                .toArray());
    return new ModeDomains(modes);
  }

  public static ModeDomains only(int[] layout) {
    return new ModeDomains(
        Arrays.stream(layout).mapToObj(mode -> new int[] {mode}).toArray(int[][]::new));
  }

  /** Keeps the modes that pass the test. A factory that has no such mode keeps all its modes. */
  public ModeDomains preferring(IntPredicate wanted) {
    return new ModeDomains(
        Arrays.stream(modes)
            .map(
                own ->
                    Arrays.stream(own).anyMatch(wanted)
                        ? Arrays.stream(own).filter(wanted).toArray()
                        : own)
            .toArray(int[][]::new));
  }

  ModeDomains with(int factory, int... own) {
    int[][] narrowed = modes.clone();
    narrowed[factory] = own;
    return new ModeDomains(narrowed);
  }

  public int[] of(int factory) {
    return modes[factory];
  }

  public int[] modes() {
    return Arrays.stream(modes).flatMapToInt(Arrays::stream).toArray();
  }

  public IntStream undecided() {
    return IntStream.range(0, modes.length).filter(factory -> modes[factory].length > 1);
  }

  /** How many layouts are left. */
  public double layouts() {
    return Arrays.stream(modes).mapToDouble(own -> own.length).reduce(1, (a, b) -> a * b);
  }

  public int[] firstLayout() {
    return Arrays.stream(modes).mapToInt(own -> own[0]).toArray();
  }

  public double leastFixedCost(CostTable table) {
    return Arrays.stream(modes)
        .mapToDouble(
            own ->
                Arrays.stream(own)
                    .mapToDouble(mode -> table.modes.get(mode).fixedCost())
                    .min()
                    .orElseThrow())
        .sum();
  }
}
