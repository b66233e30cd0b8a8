package planbook.models.copacking.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Material;
import planbook.models.copacking.problem.PlannedRelease;

/**
 * One material under a plan: its stock week by week, and the orders that the releases need. Each
 * order is placed as late as its lead time allows.
 */
public record MaterialPlan(int index, Material material, List<MaterialWeek> weeks) {
  /**
   * One week of the material.
   *
   * @param bought what new orders bring at the start of the week
   * @param releases those of the week that use the material
   */
  public record MaterialWeek(
      double opening,
      double receipts,
      double bought,
      double use,
      double closing,
      List<PlannedRelease> releases) {}

  /** A new order. Its weeks count from the current one. */
  public record Order(
      int material, int week, int arrives, double quantity, List<PlannedRelease> releases) {}

  /** For each of the input's materials, under all releases from the current week on. */
  public static List<MaterialPlan> all(CopackingInput input, List<PlannedRelease> releases) {
    Map<Integer, List<PlannedRelease>> byProduct =
        releases.stream()
            .filter(release -> release.quantity() > 0)
            .collect(Collectors.groupingBy(PlannedRelease::product));
    return IntStream.range(0, input.materials().size())
        .mapToObj(index -> of(input, index, byProduct))
        .toList();
  }

  private static MaterialPlan of(
      CopackingInput input, int index, Map<Integer, List<PlannedRelease>> byProduct) {
    Material material = input.materials().get(index);
    double[] receipts = material.receiptsFrom(input.currentWeek(), input.rules().horizonWeeks());
    List<MaterialWeek> weeks = new ArrayList<>();
    double stock = material.stock();
    for (int week = 0; week < receipts.length; week++) {
      List<PlannedRelease> releases = new ArrayList<>();
      double use = 0;
      for (Material.Use line : material.uses()) {
        for (PlannedRelease release : byProduct.getOrDefault(line.product(), List.of())) {
          if (release.week() == week) {
            releases.add(release);
            use += line.perUnit() * (double) release.quantity();
          }
        }
      }
      double bought =
          material.canBeBoughtFor(week) ? material.orderFor(use - stock - receipts[week]) : 0;
      double closing = Material.left(stock + receipts[week] + bought - use);
      weeks.add(new MaterialWeek(stock, receipts[week], bought, use, closing, releases));
      stock = closing;
    }
    return new MaterialPlan(index, material, weeks);
  }

  public List<Order> orders() {
    return IntStream.range(0, weeks.size())
        .filter(week -> weeks.get(week).bought > 0)
        .mapToObj(
            week ->
                new Order(
                    index,
                    week - material.leadTime().orElseThrow(),
                    week,
                    weeks.get(week).bought,
                    weeks.get(week).releases))
        .toList();
  }

  /** Whether the releases use more than can be had in time, as only those of an edited plan can. */
  public boolean isOverdrawn() {
    return weeks.stream()
        .anyMatch(
            week ->
                week.use
                    > week.opening
                        + week.receipts
                        + week.bought
                        + 10 * Material.tolerance(week.use));
  }

  /**
   * What the releases up to a week leave of the stock and receipts; infinite once more can be
   * bought in time.
   */
  double left(int week) {
    return material.canBeBoughtFor(week) ? Double.POSITIVE_INFINITY : weeks.get(week).closing;
  }

  /** What one more release in a week could take without leaving a later one short. */
  double spare(int week) {
    return IntStream.range(week, weeks.size())
        .mapToDouble(this::left)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The material with the current week's orders among its receipts. */
  public Material afterOrdering(Week now) {
    return orders().stream()
        .filter(order -> order.week == 0)
        .findFirst()
        .map(
            order ->
                material.plus(new Material.Receipt(now.plus(order.arrives), order.quantity, now)))
        .orElse(material);
  }
}
