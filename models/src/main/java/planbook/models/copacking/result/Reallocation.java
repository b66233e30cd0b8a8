package planbook.models.copacking.result;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import planbook.models.copacking.input.Material;
import planbook.models.copacking.input.UnitCosts;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.BestResponses;
import planbook.models.copacking.solver.BestResponses.Response;

/**
 * What is left of the materials while products are planned anew one by one, starting from a plan
 * with more of one material.
 */
final class Reallocation {
  /** At most this many products give way to another. */
  private static final int MOST_DISPLACED = 4;

  /**
   * A product's gain, after what the products that give way to it lose.
   *
   * @param extraUnits beyond the plan, up to each week
   */
  record Gain(int product, double saving, long[] extraUnits) {}

  private final WeeklyProblem problem;
  private final BestResponses responses;
  private final List<List<Ingredient>> bills;

  /** By material and week, where it differs from the plan. */
  private final Map<Integer, double[]> left = new HashMap<>();

  Reallocation(WeeklyProblem problem, BestResponses responses, List<List<Ingredient>> bills) {
    this.problem = problem;
    this.responses = responses;
    this.bills = bills;
  }

  /** Starts again from the plan, with this much left of one material in each week. */
  Reallocation with(MaterialPlan material, double[] amounts) {
    Reallocation other = new Reallocation(problem, responses, bills);
    other.left.put(material.index(), amounts.clone());
    return other;
  }

  private double[] left(MaterialPlan material) {
    double[] own = left.get(material.index());
    return own != null
        ? own
        : IntStream.range(0, problem.horizon()).mapToDouble(material::left).toArray();
  }

  /**
   * The most units that the product could release up to each week.
   *
   * @param mayTake the materials that it may take from other products
   */
  long[] caps(int product, Predicate<MaterialPlan> mayTake) {
    long[] planned = responses.planned(product).released();
    long[] caps = new long[planned.length];
    Arrays.fill(caps, Long.MAX_VALUE);
    for (Ingredient ingredient : bills.get(product)) {
      double[] amounts = left(ingredient.plan());
      for (int week = 0; week < caps.length; week++) {
        double units =
            mayTake.test(ingredient.plan())
                ? problem.materials().get(ingredient.plan().index()).available(week)
                    / ingredient.perUnit()
                : (double) planned[week]
                    + (Math.max(0, amounts[week]) + 1e-7) / ingredient.perUnit();
        caps[week] = units < 1e17 ? Math.min(caps[week], (long) units) : caps[week];
      }
    }
    return rising(caps);
  }

  private static long[] rising(long[] caps) {
    for (int week = caps.length - 1; week > 0; week--) {
      caps[week - 1] = Math.min(caps[week - 1], caps[week]);
    }
    return caps;
  }

  /** The better of keeping to what is left, and taking from others too. */
  Gain gain(int product, Predicate<MaterialPlan> mayTake) {
    long[] own = caps(product, material -> false);
    long[] wider = caps(product, mayTake);
    Gain modest = gain(product, responses.within(product, own), 0);
    if (Arrays.equals(own, wider)) {
      return modest;
    }
    Response response = responses.within(product, wider);
    Gain bold = gain(product, response, 0);
    if (bold.saving <= modest.saving) {
      return modest;
    }
    bold =
        gain(
            product,
            response,
            bills.get(product).stream()
                .filter(ingredient -> mayTake.test(ingredient.plan()))
                .mapToDouble(ingredient -> displacement(product, ingredient, response))
                .sum());
    return bold.saving > modest.saving ? bold : modest;
  }

  private Gain gain(int product, Response response, double othersLoss) {
    Response planned = responses.planned(product);
    long[] extra = new long[planned.released().length];
    Arrays.setAll(extra, week -> response.released()[week] - planned.released()[week]);
    return new Gain(product, planned.cost() - response.cost() - othersLoss, extra);
  }

  /**
   * What the material's other products lose by leaving the response enough of it. Those that miss
   * it least go first.
   */
  private double displacement(int product, Ingredient ingredient, Response response) {
    long[] planned = responses.planned(product).released();
    double[] lack = left(ingredient.plan()).clone();
    Arrays.setAll(
        lack,
        week ->
            ingredient.perUnit() * (double) (response.released()[week] - planned[week])
                - Math.max(0, lack[week]));
    double loss = 0;
    Iterator<Material.Use> others =
        ingredient.plan().material().uses().stream()
            .filter(use -> use.product() != product && holdsAny(use.product(), lack))
            .sorted(Comparator.comparingDouble(use -> weeklyLoss(use.product()) / use.perUnit()))
            .limit(MOST_DISPLACED)
            .toList()
            .iterator();
    while (Arrays.stream(lack).anyMatch(amount -> amount > 1e-6)) {
      if (!others.hasNext()) {
        return Double.POSITIVE_INFINITY;
      }
      loss += giveWay(others.next(), lack);
    }
    return loss;
  }

  private boolean holdsAny(int product, double[] lack) {
    long[] released = responses.planned(product).released();
    return IntStream.range(0, lack.length)
        .anyMatch(week -> lack[week] > 1e-6 && released[week] > 0);
  }

  private double weeklyLoss(int product) {
    UnitCosts costs = problem.product(product).product().costs();
    return costs.backorder().orElse(costs.lostSale());
  }

  /** Lowers the lack by what the product gives up, and returns what that costs it. */
  private double giveWay(Material.Use use, double[] lack) {
    Response planned = responses.planned(use.product());
    long[] caps = caps(use.product(), material -> false);
    for (int week = 0; week < caps.length; week++) {
      if (Double.isFinite(lack[week])) {
        caps[week] =
            Math.max(
                0,
                Math.min(
                    caps[week],
                    planned.released()[week]
                        - (long) Math.ceil(lack[week] / use.perUnit() - 1e-9)));
      }
    }
    Response response = responses.within(use.product(), rising(caps));
    Arrays.setAll(
        lack,
        week ->
            lack[week]
                - use.perUnit() * (double) (planned.released()[week] - response.released()[week]));
    return Math.max(0, response.cost() - planned.cost());
  }

  /** Takes a gain's extra units from what is left. */
  void book(Gain gain) {
    for (Ingredient ingredient : bills.get(gain.product)) {
      double[] amounts = left(ingredient.plan());
      Arrays.setAll(
          amounts, week -> amounts[week] - ingredient.perUnit() * (double) gain.extraUnits[week]);
      left.put(ingredient.plan().index(), amounts);
    }
  }
}
