package planbook.models.copacking.problem;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import planbook.models.Week;
import planbook.models.copacking.input.Material;

/** What can be had of one material in the weeks of a plan, and what the firm rows take of it. */
public final class MaterialSupply {
  private final Material material;
  private final double[] supplied;
  private final double[] firmUse;
  private final double[] available;

  MaterialSupply(Material material, Week now, int horizon, List<ProductProblem> products) {
    this.material = material;
    supplied = material.receiptsFrom(now, horizon);
    firmUse = new double[horizon];
    for (int week = 0; week < horizon; week++) {
      supplied[week] +=
          material.canBeBoughtFor(week)
              ? Double.POSITIVE_INFINITY
              : week == 0 ? material.stock() : supplied[week - 1];
      firmUse[week] = week == 0 ? 0 : firmUse[week - 1];
      for (Material.Use use : material.uses()) {
        firmUse[week] += use.perUnit() * (double) products.get(use.product()).firmQuantity(week);
      }
    }
    available = new double[horizon];
    double later = Double.POSITIVE_INFINITY;
    for (int week = horizon - 1; week >= 0; week--) {
      later =
          Math.max(
              0,
              Math.min(
                  later,
                  supplied[week] + 0.5 * Material.tolerance(supplied[week]) - firmUse[week]));
      available[week] = later;
    }
  }

  private MaterialSupply(MaterialSupply whole, List<Material.Use> uses, double[] taken) {
    material =
        new Material(
            whole.material.name(),
            whole.material.stock(),
            whole.material.leadTime(),
            0,
            uses,
            List.of());
    supplied = whole.supplied;
    firmUse = whole.firmUse;
    available = new double[taken.length];
    double later = Double.POSITIVE_INFINITY;
    for (int week = taken.length - 1; week >= 0; week--) {
      later = Math.max(0, Math.min(later, whole.available[week] - taken[week]));
      available[week] = later;
    }
  }

  /**
   * What is left for some of its products, once the others' releases that are not firm have taken
   * this much up to each week.
   */
  public MaterialSupply leftFor(List<Material.Use> uses, double[] taken) {
    return new MaterialSupply(this, uses, taken);
  }

  public Material material() {
    return material;
  }

  /** The most that all releases up to a week may use; infinite once it can be bought in time. */
  public double supplied(int week) {
    return supplied[week];
  }

  /** The same for the releases that are not firm. Firm rows of later weeks keep what they need. */
  public double available(int week) {
    return available[week];
  }

  /** What the firm rows up to a week use. */
  public double firmUse(int week) {
    return firmUse[week];
  }

  /** The first week up to which the firm rows use more than there is. */
  OptionalInt firstShortWeek() {
    return IntStream.range(0, supplied.length)
        .filter(week -> firmUse[week] > supplied[week] + Material.tolerance(supplied[week]))
        .findFirst();
  }
}
