package planbook.models.copacking.solver.master;

import static java.util.Objects.requireNonNull;

import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.solver.column.Column;
import planbook.models.copacking.solver.column.DiveRestriction;
import planbook.models.copacking.solver.column.Schedule;
import planbook.models.copacking.solver.column.ScheduleCost;
import planbook.models.copacking.solver.column.SurplusColumns.Surplus;
import planbook.models.copacking.solver.master.ColumnPool.Weighted;
import planbook.models.copacking.solver.pricing.CostToGoCache;
import planbook.models.copacking.solver.pricing.Pricer;
import planbook.models.copacking.solver.pricing.PricingProblem;
import planbook.models.copacking.solver.state.SearchState;

/**
 * Column generation, at the root or under the restrictions of a dive. At the root, its bound holds
 * for every plan. Products are priced in parallel, with the same result on any number of cores.
 */
public final class ColumnGeneration {
  private static final double UNUSED = 1e-7;
  private static final double SAVING = 1e-5;

  private final SearchState search;
  private final ColumnPool[] pools;

  /** The products whose exact pricing needed too many labels; they get relaxed pricing. */
  private final boolean[] needsRelaxedPricing;

  private double[] prices;
  private Map<Surplus, Double> surplusShifts = Map.of();
  private double cost = Double.POSITIVE_INFINITY;
  private boolean violated;

  /** A dive avoids surplus columns that need a move, which it would have to rule out one by one. */
  private final boolean diving;

  public ColumnGeneration(SearchState search) {
    this.search = search;
    diving = false;
    prices = new double[search.rows.count()];
    pools = new ColumnPool[search.products()];
    needsRelaxedPricing = new boolean[pools.length];
    Arrays.setAll(
        pools,
        p ->
            ColumnPool.of(
                column(p, Schedule.firmOnly(search.problem.product(p), search.problem.horizon()))));
  }

  /** A copy to dive in. */
  public ColumnGeneration(ColumnGeneration other) {
    diving = true;
    search = other.search;
    pools = other.pools.clone();
    needsRelaxedPricing = other.needsRelaxedPricing.clone();
    prices = other.prices;
    surplusShifts = other.surplusShifts;
    cost = other.cost;
    violated = other.violated;
  }

  public ColumnPool pool(int product) {
    return pools[product];
  }

  public double[] prices() {
    return prices;
  }

  /** The shifts of each surplus column in use. */
  public Map<Surplus, Double> surplusShifts() {
    return surplusShifts;
  }

  /** The optimum of the last master LP. */
  public double cost() {
    return cost;
  }

  public boolean violatesContracts() {
    return violated;
  }

  public Column column(int product, Schedule schedule) {
    return Column.of(search.problem, search.rows, product, schedule);
  }

  /** Restricts a product, or frees it, starting from a schedule that the restriction admits. */
  public void restrict(int product, @Nullable DiveRestriction restriction, Schedule start) {
    pools[product] = pools[product].restricted(restriction, column(product, start));
  }

  /** Moves every product to its cheapest known schedule at the current prices. */
  public void takeCheapest() {
    Arrays.setAll(
        pools, p -> pools[p].withMix(List.of(new Weighted(pools[p].cheapest(prices), 1))));
  }

  /**
   * Looks for a cheaper schedule for each chosen product at the current prices.
   *
   * @param relaxed ignores part shifts, which is quick and good enough while prices are far off
   * @return the most that all schedules of those products could save on the master's cost
   */
  public double price(IntPredicate chosen, boolean relaxed) {
    double[] savings = new double[pools.length];
    IntStream.range(0, pools.length)
        .parallel()
        .forEach(p -> savings[p] = chosen.test(p) ? price(p, relaxed) : 0);
    return Arrays.stream(savings).sum();
  }

  private double price(int product, boolean relaxed) {
    ColumnPool pool = pools[product];
    double toBeat = pool.pricedCost(pool.cheapest(prices), prices);
    Pricer.Result result = cheapest(product, toBeat, relaxed || needsRelaxedPricing[product]);
    Schedule found = result.schedule();
    Column column = found == null ? null : column(product, found);
    if (column != null && pool.pricedCost(column, prices) < toBeat - UNUSED) {
      pools[product] = pool.plus(column);
    }
    return Math.max(0, pool.pricedCost(pool.heaviest(), prices) - result.lowerBound());
  }

  private Pricer.Result cheapest(int product, double toBeat, boolean relaxed) {
    PricingProblem pricing =
        new PricingProblem(search, product, pools[product].restriction(), prices, relaxed);
    if (search.isInterrupted()) {
      return new Pricer.Result(new CostToGoCache(pricing).least(), null);
    }
    return Pricer.cheapest(pricing, toBeat)
        .orElseGet(
            () -> {
              needsRelaxedPricing[product] = true;
              return cheapest(product, toBeat, true);
            });
  }

  /** The most that the known schedules could save on the master's cost. */
  public double knownSaving() {
    double saving = 0;
    for (ColumnPool pool : pools) {
      saving +=
          pool.pricedCost(pool.heaviest(), prices) - pool.pricedCost(pool.cheapest(prices), prices);
    }
    return saving;
  }

  /**
   * Solves the master over the schedules in use, those that would save, and the {@code spare} next
   * best. Returns false, with nothing changed, if the LP solver fails.
   */
  public boolean solveMaster(int spare) {
    double[] baseLoads = new double[prices.length];
    double baseCost = 0;
    for (ColumnPool pool : pools) {
      pool.heaviest().addLoads(baseLoads, 1);
      baseCost += pool.cost(pool.heaviest());
    }
    Map<Integer, List<Column>> alternatives = alternatives(spare);
    try (MasterLp master =
        new MasterLp(search.problem, search.rows, baseLoads, search.violationCost)) {
      Map<Surplus, MPVariable> surpluses = new LinkedHashMap<>();
      search
          .surplusColumns
          .cheapest(this::allows, surplus -> !diving || needsNoMove(surplus))
          .forEach(surplus -> surpluses.put(surplus, master.addSurplus(surplus)));
      Map<Integer, MPVariable[]> weights = new HashMap<>();
      alternatives.forEach(
          (p, columns) ->
              weights.put(p, master.addAlternatives(pools[p].heaviest(), columns, pools[p]::cost)));
      if (!master.solve()) {
        return false;
      }
      cost = baseCost + master.extraCost();
      prices = master.prices();
      violated = master.violatesContracts();
      surplusShifts = new LinkedHashMap<>();
      surpluses.forEach((surplus, shifts) -> surplusShifts.put(surplus, shifts.solutionValue()));
      surplusShifts.values().removeIf(shifts -> shifts < UNUSED);
      alternatives.forEach((p, columns) -> updateMix(p, columns, requireNonNull(weights.get(p))));
      return true;
    }
  }

  private boolean allows(Surplus surplus) {
    DiveRestriction restriction = pools[surplus.product()].restriction();
    return restriction == null || restriction.isFree(surplus.site(), surplus.week());
  }

  /** Whether the product is at that site anyway, so that its surplus needs no move. */
  public boolean needsNoMove(Surplus surplus) {
    ColumnPool pool = pools[surplus.product()];
    if (pool.restriction() != null) {
      return allows(surplus);
    }
    Schedule schedule = pool.heaviest().schedule();
    int site = schedule.site()[surplus.week()];
    ProductProblem product = search.problem.product(surplus.product());
    if (site != Product.NO_SITE) {
      return site == surplus.site();
    }
    int[] sites = schedule.site().clone();
    sites[surplus.week()] = surplus.site();
    return ScheduleCost.reallocationCost(search.problem, product, sites)
        <= pool.heaviest().cost().reallocation();
  }

  @SuppressWarnings("ReferenceEquality") // a pool holds each of its columns once
  private Map<Integer, List<Column>> alternatives(int spare) {
    record Candidate(int product, Column column, double extraCost) {}
    Map<Integer, List<Column>> chosen = new TreeMap<>();
    List<Candidate> others = new ArrayList<>();
    for (int p = 0; p < pools.length; p++) {
      ColumnPool pool = pools[p];
      double base = pool.pricedCost(pool.heaviest(), prices);
      for (Column column : pool.columns()) {
        if (column == pool.heaviest()) {
          continue;
        }
        double extraCost = pool.pricedCost(column, prices) - base;
        if (extraCost < SAVING
            || (pool.mix().size() > 1
                && pool.mix().stream().anyMatch(part -> part.column() == column))) {
          chosen.computeIfAbsent(p, key -> new ArrayList<>()).add(column);
        } else {
          others.add(new Candidate(p, column, extraCost));
        }
      }
    }
    double[] extraCosts = others.stream().mapToDouble(Candidate::extraCost).toArray();
    Arrays.sort(extraCosts);
    double threshold = spare < extraCosts.length ? extraCosts[spare] : Double.POSITIVE_INFINITY;
    for (Candidate other : others) {
      if (other.extraCost < threshold) {
        chosen.computeIfAbsent(other.product, key -> new ArrayList<>()).add(other.column);
      }
    }
    return chosen;
  }

  private void updateMix(int product, List<Column> alternatives, MPVariable[] weights) {
    List<Weighted> parts = new ArrayList<>();
    double rest = 1;
    for (int i = 0; i < weights.length; i++) {
      double weight = weights[i].solutionValue();
      if (weight > UNUSED) {
        parts.add(new Weighted(alternatives.get(i), weight));
        rest -= weight;
      }
    }
    if (rest > UNUSED) {
      parts.add(new Weighted(pools[product].heaviest(), rest));
    }
    if (rest < 1 || pools[product].mix().size() > 1) {
      pools[product] = pools[product].withMix(parts);
    }
  }
}
