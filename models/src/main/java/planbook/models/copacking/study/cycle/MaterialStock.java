package planbook.models.copacking.study.cycle;

import java.util.Arrays;
import java.util.List;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Material;
import planbook.models.copacking.input.Release;

/**
 * Carries the stock of materials from the current week to another, by the receipts and releases in
 * between.
 */
public final class MaterialStock {
  private MaterialStock() {}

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
