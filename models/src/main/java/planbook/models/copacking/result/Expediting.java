package planbook.models.copacking.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import planbook.models.copacking.input.Material;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.StockWeek;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.BestResponses;
import planbook.models.copacking.solver.BestResponses.Response;

/** Works out the {@link MaterialValue} of each material that runs out. */
final class Expediting {
  private static final double CENT = 0.005;

  /** A product's gain from extra material, and what it takes beyond the plan up to each week. */
  private record Gain(int product, double saving, long[] extraUnits, double extraMaterial) {
    double perUnit() {
      return saving / Math.max(1e-9, extraMaterial);
    }
  }

  private final BestResponses responses;
  private final List<List<Ingredient>> bills;
  private final int horizon;

  /** The cost that each product that is short could reach without any more material. */
  private final Map<Integer, Double> presentCost;

  private Expediting(WeeklyProblem problem, CheckedPlan plan, List<List<Ingredient>> bills) {
    responses = new BestResponses(problem, plan.solution());
    this.bills = bills;
    horizon = problem.horizon();
    presentCost =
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
                    product -> responses.within(product, caps(product, Map.of())).cost()));
  }

  /** The materials that hold up or would save most come first. */
  static List<MaterialValue> of(
      WeeklyProblem problem,
      CheckedPlan plan,
      List<MaterialPlan> materials,
      List<List<Ingredient>> bills,
      List<Shortage> shortages) {
    if (materials.isEmpty()) {
      return List.of();
    }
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
        .map(
            material ->
                expediting.value(material, byMaterial.getOrDefault(material.index(), List.of())))
        .filter(value -> !value.products().isEmpty())
        .sorted(
            Comparator.comparingDouble(
                value -> -Math.max(value.heldUp(), value.savingWithEnough())))
        .toList();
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
    List<Material.Use> users =
        material.material().uses().stream()
            .filter(use -> presentCost.containsKey(use.product()) && isLimiting(material, use))
            .toList();
    List<Gain> gains = allocate(material, users, enough);
    List<Material.Use> gaining =
        users.stream()
            .filter(use -> gains.stream().anyMatch(gain -> gain.product == use.product()))
            .toList();
    double[] missing = new double[horizon];
    Arrays.setAll(
        missing,
        week ->
            gains.stream()
                    .mapToDouble(
                        gain -> perUnit(material, gain.product) * (double) gain.extraUnits[week])
                    .sum()
                - material.left(week));
    Map<Integer, Double> costs = new TreeMap<>();
    shortages.forEach(
        shortage -> costs.merge(shortage.product(), shortage.missed().cost(), Double::sum));
    gains.forEach(gain -> costs.merge(gain.product, gain.saving, Math::max));
    double withEnough = total(gains);
    return new MaterialValue(
        material.index(),
        shortages.stream()
            .filter(shortage -> shortage.materials().get(0) == material.index())
            .mapToDouble(shortage -> shortage.missed().cost())
            .sum(),
        withEnough,
        Math.max(0, Arrays.stream(missing).max().orElse(0)),
        IntStream.range(0, horizon).filter(week -> missing[week] > 1e-6).findFirst().orElse(-1),
        gains.isEmpty() ? 0 : gains.get(0).perUnit(),
        Math.min(withEnough, total(allocate(material, gaining, leftIfSooner(material)))),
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

  /** Whether the material is the first to run out for the product in some week. */
  private boolean isLimiting(MaterialPlan material, Material.Use use) {
    double[] enough = new double[horizon];
    Arrays.fill(enough, Double.POSITIVE_INFINITY);
    return !Arrays.equals(
        caps(use.product(), Map.of()), caps(use.product(), Map.of(material.index(), enough)));
  }

  private static double total(List<Gain> gains) {
    return gains.stream().mapToDouble(Gain::saving).sum();
  }

  private double[] leftIfSooner(MaterialPlan material) {
    double[] left = new double[horizon];
    Arrays.setAll(
        left,
        week ->
            material.material().canBeBoughtFor(week + 1)
                ? Double.POSITIVE_INFINITY
                : material.left(week)
                    + (week + 1 < horizon ? material.weeks().get(week + 1).receipts() : 0));
    return left;
  }

  /** Gives what is left of the material to its products, those that gain most per unit first. */
  private List<Gain> allocate(MaterialPlan material, List<Material.Use> users, double[] left) {
    Map<Integer, double[]> stocks = new HashMap<>(Map.of(material.index(), left.clone()));
    List<Gain> ranked =
        users.stream()
            .map(use -> gain(material, use.product(), stocks))
            .filter(gain -> gain.saving > CENT)
            .sorted(Comparator.comparingDouble(gain -> -gain.perUnit()))
            .toList();
    List<Gain> gains = new ArrayList<>();
    for (Gain alone : ranked) {
      Gain gain = gains.isEmpty() ? alone : gain(material, alone.product, stocks);
      if (gain.saving > CENT) {
        gains.add(gain);
        for (Ingredient ingredient : bills.get(gain.product)) {
          double[] stock =
              stocks.computeIfAbsent(
                  ingredient.plan().index(),
                  key ->
                      IntStream.range(0, horizon).mapToDouble(ingredient.plan()::left).toArray());
          Arrays.setAll(
              stock, week -> stock[week] - ingredient.perUnit() * (double) gain.extraUnits[week]);
        }
      }
    }
    return gains;
  }

  private Gain gain(MaterialPlan material, int product, Map<Integer, double[]> stocks) {
    Response response = responses.within(product, caps(product, stocks));
    long[] planned = responses.planned(product).released();
    long[] extra = new long[horizon];
    Arrays.setAll(extra, week -> response.released()[week] - planned[week]);
    double most =
        IntStream.range(0, horizon)
            .mapToDouble(
                week -> perUnit(material, product) * (double) extra[week] - material.left(week))
            .max()
            .orElse(0);
    return new Gain(
        product,
        most > 1e-6 ? presentCost.getOrDefault(product, 0.0) - response.cost() : 0,
        extra,
        most);
  }

  private double perUnit(MaterialPlan material, int product) {
    return bills.get(product).stream()
        .filter(ingredient -> ingredient.plan().index() == material.index())
        .mapToDouble(Ingredient::perUnit)
        .sum();
  }

  /**
   * The most units up to each week.
   *
   * @param stocks what is left by week, for the materials of which that differs from the plan
   */
  private long[] caps(int product, Map<Integer, double[]> stocks) {
    long[] planned = responses.planned(product).released();
    long[] caps = new long[horizon];
    long later = Long.MAX_VALUE;
    for (int week = horizon - 1; week >= 0; week--) {
      for (Ingredient ingredient : bills.get(product)) {
        double[] stock = stocks.get(ingredient.plan().index());
        double units =
            (Math.max(0, stock == null ? ingredient.plan().left(week) : stock[week]) + 1e-7)
                / ingredient.perUnit();
        later = units < 1e17 ? Math.min(later, planned[week] + (long) units) : later;
      }
      caps[week] = later;
    }
    return caps;
  }
}
