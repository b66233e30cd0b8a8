package planbook.models.copacking.study.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Material;
import planbook.models.copacking.input.Material.Receipt;
import planbook.models.copacking.input.Release;

/**
 * Carries the stock of materials from the current week to another, by the receipts and releases in
 * between.
 */
public final class MaterialStock {
  /** A material in a closed week. */
  public record Kept(Week week, int material, double opening, double received) {}

  private MaterialStock() {}

  /**
   * The materials at the start of an earlier week, from what was kept of it. A material without a
   * row for that week is worked back as by {@link #in}.
   */
  public static List<Material> asKept(Week week, CopackingInput input, List<Kept> kept) {
    List<Material> materials = new ArrayList<>(in(week, input));
    Map<Integer, List<Kept>> byMaterial =
        kept.stream().collect(Collectors.groupingBy(Kept::material));
    kept.stream()
        .filter(row -> row.week.equals(week))
        .forEach(
            start -> {
              Material material = materials.get(start.material);
              // Later receipts were bought by the plans, which the backtest makes anew.
              List<Receipt> given =
                  byMaterial.getOrDefault(start.material, List.of()).stream()
                      .filter(
                          row ->
                              row.week.since(week) >= 0
                                  && !material.canBeBoughtFor(row.week.since(week)))
                      .map(row -> new Receipt(row.week, row.received, null))
                      .toList();
              Set<Week> known = given.stream().map(Receipt::week).collect(Collectors.toSet());
              materials.set(
                  start.material,
                  material
                      .withStock(start.opening)
                      .withReceipts(
                          Stream.concat(
                                  given.stream(),
                                  material.receipts().stream()
                                      .filter(receipt -> !known.contains(receipt.week())))
                              .toList()));
            });
    return materials;
  }

  /**
   * The materials as they stand at the start of a later or an earlier week. An earlier one knows
   * nothing of the orders that were placed since.
   */
  public static List<Material> in(Week week, CopackingInput input) {
    Week now = input.currentWeek();
    Week first = week.since(now) < 0 ? week : now;
    int weeks = Math.abs(week.since(now));
    double[] released = released(input, first, weeks);
    return input.materials().stream()
        .map(
            material -> {
              double change =
                  Arrays.stream(material.receiptsFrom(first, weeks)).sum()
                      - use(material, released);
              return material
                  .withStock(
                      Material.left(material.stock() + Math.signum(week.since(now)) * change))
                  .withReceipts(
                      material.receipts().stream()
                          .filter(
                              receipt ->
                                  receipt.week().since(week) >= 0
                                      && (receipt.orderedIn() == null
                                          || week.since(now) >= 0
                                          || receipt.orderedIn().since(week) < 0))
                          .toList());
            })
        .toList();
  }

  /** What the current week's releases use of each material. */
  public static double[] usedThisWeek(CopackingInput input) {
    double[] released = released(input, input.currentWeek(), 1);
    return input.materials().stream().mapToDouble(material -> use(material, released)).toArray();
  }

  private static double[] released(CopackingInput input, Week first, int weeks) {
    double[] units = new double[input.products().size()];
    for (Release release : input.released()) {
      units[release.product()] +=
          release.week().since(first) >= 0 && release.week().since(first) < weeks
              ? release.quantity()
              : 0;
    }
    return units;
  }

  private static double use(Material material, double[] released) {
    return material.uses().stream()
        .mapToDouble(use -> use.perUnit() * released[use.product()])
        .sum();
  }
}
