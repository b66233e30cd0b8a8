package planbook.models.network.solver;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The modes that each factory may still take. */
public final class Options {
  private final int[][] modes;

  private Options(int[][] modes) {
    this.modes = modes;
  }

  public static Options all(CostTable table) {
    int[][] modes = new int[table.factories][];
    Arrays.setAll(
        modes,
        factory ->
            IntStream.range(0, table.modes.size())
                .filter(mode -> table.modes.get(mode).factory() == factory)
                .toArray());
    return new Options(modes);
  }

  static Options only(int[] layout) {
    return new Options(
        Arrays.stream(layout).mapToObj(mode -> new int[] {mode}).toArray(int[][]::new));
  }

  /** The modes that pass the test. A factory of which none does keeps all. */
  public Options preferring(IntPredicate wanted) {
    return new Options(
        Arrays.stream(modes)
            .map(
                own ->
                    Arrays.stream(own).anyMatch(wanted)
                        ? Arrays.stream(own).filter(wanted).toArray()
                        : own)
            .toArray(int[][]::new));
  }

  Options with(int factory, int... own) {
    int[][] narrowed = modes.clone();
    narrowed[factory] = own;
    return new Options(narrowed);
  }

  int[] of(int factory) {
    return modes[factory];
  }

  int[] modes() {
    return Arrays.stream(modes).flatMapToInt(Arrays::stream).toArray();
  }

  IntStream undecided() {
    return IntStream.range(0, modes.length).filter(factory -> modes[factory].length > 1);
  }

  /** How many layouts are left. */
  double layouts() {
    return Arrays.stream(modes).mapToDouble(own -> own.length).reduce(1, (a, b) -> a * b);
  }

  int[] firstLayout() {
    return Arrays.stream(modes).mapToInt(own -> own[0]).toArray();
  }

  double leastFixedCost(CostTable table) {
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
