package planbook.models.copacking.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import planbook.models.Progress;
import planbook.models.SolveMonitor;
import planbook.models.copacking.input.Material;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.StockWeek;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.result.Reallocation.Gain;
import planbook.models.copacking.solver.BestResponses;

/** Works out the {@link MaterialValue} of each material that runs out. */
final class Expediting {
  private static final double CENT = 0.005;

  private final Reallocation asPlanned;
  private final int horizon;

  /**
   * For each product that is short, what it could gain at the solver's prices without any more
   * material. That is no material's merit.
   */
  private final Map<Integer, Double> gainAnyway;

  private Expediting(WeeklyProblem problem, CheckedPlan plan, List<List<Ingredient>> bills) {
    asPlanned = new Reallocation(problem, new BestResponses(problem, plan.solution()), bills);
    horizon = problem.horizon();
    gainAnyway =
        IntStream.range(0, bills.size())
            .parallel()
            .filter(
                product ->
                    !bills.get(product).isEmpty()
                        && isShort(
                            problem.product(product), plan.evaluation().stock().get(product)))
            .boxed()
            .collect(
                Collectors.toMap(
                    product -> product,
                    product -> asPlanned.gain(product, Expediting::isShared).saving()));
  }

  /**
   * The materials that would save most come first, and then those that hold up most. After a stop,
   * some or all are left out.
   */
  static List<MaterialValue> of(
      WeeklyProblem problem,
      CheckedPlan plan,
      List<MaterialPlan> materials,
      List<List<Ingredient>> bills,
      List<Shortage> shortages,
      SolveMonitor monitor) {
    if (materials.isEmpty() || monitor.stopRequested()) {
      return List.of();
    }
    monitor.report(
        new Progress("Valuing scarce materials", plan.evaluation().totalCost(), plan.lowerBound()));
    Expediting expediting = new Expediting(problem, plan, bills);
    Map<Integer, List<Shortage>> byMaterial = new HashMap<>();
    shortages.forEach(
        shortage ->
            shortage
                .materials()
                .forEach(
                    material ->
                        byMaterial
                            .computeIfAbsent(material, key -> new ArrayList<>())
                            .add(shortage)));
    return materials.parallelStream()
        .filter(material -> !monitor.stopRequested())
        .map(
            material ->
                expediting.value(material, byMaterial.getOrDefault(material.index(), List.of())))
        .filter(value -> !value.products().isEmpty())
        .sorted(
            Comparator.comparingDouble(MaterialValue::savingWithEnough)
                .thenComparingDouble(MaterialValue::heldUp)
                .reversed())
        .toList();
  }

  private static boolean isShared(MaterialPlan material) {
    return material.material().uses().size() > 1;
  }

  private static boolean isShort(ProductProblem product, List<StockWeek> stock) {
    return IntStream.range(0, stock.size())
        .anyMatch(
            week ->
                stock.get(week).balance()
                    < Math.max(product.safetyStock(week), product.buffer(week) - 1) - 1e-9);
  }

  private MaterialValue value(MaterialPlan material, List<Shortage> shortages) {
    double[] enough = new double[horizon];
    Arrays.fill(enough, Double.POSITIVE_INFINITY);
    Reallocation unlimited = asPlanned.with(material, enough);
    List<Gain> gains =
        allocate(
            material,
            material.material().uses().stream()
                .map(Material.Use::product)
                .filter(gainAnyway::containsKey)
                .filter(
                    product ->
                        !Arrays.equals(
                            asPlanned.caps(product, othersThan(material)),
                            unlimited.caps(product, othersThan(material))))
                .toList(),
            unlimited);
    double[] missing = missing(material, gains);
    double withEnough = total(gains);
    double ifSooner =
        total(
            allocate(
                material,
                gains.stream().map(Gain::product).toList(),
                asPlanned.with(material, leftIfSooner(material))));
    Map<Integer, Double> costs = new TreeMap<>();
    shortages.forEach(
        shortage -> costs.merge(shortage.product(), shortage.missed().cost(), Double::sum));
    gains.forEach(gain -> costs.merge(gain.product(), gain.saving(), Math::max));
    return new MaterialValue(
        material.index(),
        shortages.stream()
            .filter(shortage -> shortage.materials().get(0) == material.index())
            .mapToDouble(shortage -> shortage.missed().cost())
            .sum(),
        withEnough,
        Math.max(0, Arrays.stream(missing).max().orElse(0)),
        IntStream.range(0, horizon).filter(week -> missing[week] > 1e-6).findFirst().orElse(-1),
        gains.isEmpty() ? 0 : savingPerUnit(material, gains.get(0)),
        Math.min(withEnough, ifSooner),
        costs.entrySet().stream()
            .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
            .map(Map.Entry::getKey)
            .toList(),
        shortages.stream()
            .flatMap(shortage -> shortage.materials().stream())
            .filter(other -> other != material.index())
            .distinct()
            .toList());
  }

  private static Predicate<MaterialPlan> othersThan(MaterialPlan material) {
    return other -> other.index() != material.index() && isShared(other);
  }

  private static double total(List<Gain> gains) {
    return gains.stream().mapToDouble(Gain::saving).sum();
  }

  /** What the gains use beyond the plan's supply, up to each week. */
  private double[] missing(MaterialPlan material, List<Gain> gains) {
    double[] missing =
        IntStream.range(0, horizon).mapToDouble(week -> -material.left(week)).toArray();
    for (Gain gain : gains) {
      double perUnit =
          material.material().uses().stream()
              .filter(use -> use.product() == gain.product())
              .mapToDouble(Material.Use::perUnit)
              .sum();
      Arrays.setAll(missing, week -> missing[week] + perUnit * (double) gain.extraUnits()[week]);
    }
    return missing;
  }

  /** 0 for a gain that needs no more of the material. */
  private double savingPerUnit(MaterialPlan material, Gain gain) {
    double needed = Arrays.stream(missing(material, List.of(gain))).max().orElse(0);
    return needed > 1e-6 ? gain.saving() / needed : 0;
  }

  private double[] leftIfSooner(MaterialPlan material) {
    return IntStream.range(0, horizon)
        .mapToDouble(
            week ->
                material.material().canBeBoughtFor(week + 1)
                    ? Double.POSITIVE_INFINITY
                    : material.left(week)
                        + (week + 1 < horizon ? material.weeks().get(week + 1).receipts() : 0))
        .toArray();
  }

  /** Gives the material to these products in turn, those that gain most per unit first. */
  private List<Gain> allocate(MaterialPlan material, List<Integer> products, Reallocation stocks) {
    List<Gain> ranked =
        products.stream()
            .map(product -> gain(material, product, stocks))
            .filter(gain -> gain.saving() > CENT)
            .sorted(Comparator.comparingDouble(gain -> -savingPerUnit(material, gain)))
            .toList();
    List<Gain> gains = new ArrayList<>();
    for (Gain alone : ranked) {
      Gain gain = gains.isEmpty() ? alone : gain(material, alone.product(), stocks);
      if (gain.saving() > CENT) {
        gains.add(gain);
        stocks.book(gain);
      }
    }
    return gains;
  }

  private Gain gain(MaterialPlan material, int product, Reallocation stocks) {
    Gain gain = stocks.gain(product, othersThan(material));
    return new Gain(
        product,
        savingPerUnit(material, gain) > 0
            ? gain.saving() - gainAnyway.getOrDefault(product, 0.0)
            : 0,
        gain.extraUnits());
  }
}
