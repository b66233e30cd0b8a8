package planbook.models.copacking.solver.master;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import planbook.models.copacking.solver.column.Column;
import planbook.models.copacking.solver.column.Restriction;
import planbook.models.copacking.solver.column.Schedule;
import planbook.models.copacking.solver.pricing.Caps;
import planbook.models.copacking.solver.pricing.Pricer;
import planbook.models.copacking.solver.pricing.PricingProblem;
import planbook.models.copacking.solver.pricing.PricingProblem.Mode;
import planbook.models.copacking.solver.pricing.ProductInLots;
import planbook.models.copacking.solver.simplex.SetProgram;
import planbook.models.copacking.solver.simplex.SetProgram.Weighted;
import planbook.models.copacking.solver.simplex.Stats;
import planbook.models.copacking.solver.state.SearchState;

/**
 * The master LP, which mixes each product's schedules within the shared resources, and the pricing
 * that finds new ones. Its bound holds for every plan that its restrictions allow.
 */
public final class ColumnGeneration {
  /** Fewer products are priced on one thread, since their dives and branches run side by side. */
  private static final int PARALLEL_FROM = 100;

  private static final double PENALTY_GROWTH = 3;
  private static final double HIGHEST_PENALTY = 1e4;

  private final SearchState search;
  private final MasterRows rows;
  private final ProductInLots[] products;
  private final SetProgram<Column> lp;
  private final Restriction[] restrictions;

  /** The products whose exact pricing needed too many labels; they get relaxed pricing. */
  private final boolean[] needsRelaxedPricing;

  private final Caps[] caps;
  private final boolean[] capsTried;

  private double[] prices;

  /** The prices that gave the bound. */
  private double[] bestPrices;

  private double cost = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;

  /** Starts from each product's cheapest schedule at prices of 0. */
  public ColumnGeneration(SearchState search) {
    this.search = search;
    rows = new MasterRows(search);
    prices = new double[rows.program().rows()];
    bestPrices = prices;
    products =
        IntStream.range(0, search.products())
            .mapToObj(p -> new ProductInLots(search.problem, p))
            .toArray(ProductInLots[]::new);
    restrictions = new Restriction[products.length];
    Arrays.fill(restrictions, Restriction.none(search.problem.horizon()));
    needsRelaxedPricing = new boolean[products.length];
    capsTried = new boolean[products.length];
    caps =
        IntStream.range(0, products.length)
            .mapToObj(p -> new Caps(search.resources.caps().of(p)))
            .toArray(Caps[]::new);
    List<Column> firm =
        IntStream.range(0, products.length)
            .mapToObj(
                p ->
                    search.column(
                        p, Schedule.firmOnly(search.problem.product(p), search.problem.horizon())))
            .toList();
    List<Column> first =
        allProducts()
            .mapToObj(
                p -> {
                  Schedule found = cheapest(p, prices, firm.get(p).cost(), true).schedule();
                  return found == null ? firm.get(p) : search.column(p, found);
                })
            .toList();
    lp = new SetProgram<>(rows.program(), first, Column::use, Column::cost);
    IntStream.range(0, products.length).forEach(p -> add(p, firm.get(p)));
  }

  public ColumnGeneration(ColumnGeneration other) {
    search = other.search;
    rows = other.rows;
    products = other.products;
    lp = new SetProgram<>(other.lp);
    restrictions = other.restrictions.clone();
    caps = other.caps.clone();
    capsTried = other.capsTried.clone();
    needsRelaxedPricing = other.needsRelaxedPricing.clone();
    prices = other.prices;
    bestPrices = other.bestPrices;
    cost = other.cost;
    bound = other.bound;
  }

  private IntStream allProducts() {
    IntStream all = IntStream.range(0, products.length);
    return products.length < PARALLEL_FROM ? all : all.parallel();
  }

  /** The product's columns in use, heaviest first. */
  public List<Weighted<Column>> mix(int product) {
    return lp.mix(product);
  }

  public Restriction restriction(int product) {
    return restrictions[product];
  }

  public ProductInLots product(int product) {
    return products[product];
  }

  /** By row of the shared resources. */
  public double[] prices() {
    return prices;
  }

  /** The optimum of the last master LP, with its penalties. */
  public double cost() {
    return cost;
  }

  /** No plan within the restrictions costs less than this. */
  public double bound() {
    return bound;
  }

  /** The rows that the columns so far cannot keep. Ramp limits follow the shared resources. */
  public int[] violatedRows() {
    return Arrays.stream(rows.violations(lp)).map(variable -> variable / 2).toArray();
  }

  /** Does nothing with a column that the product's restriction does not allow. */
  public void add(int product, Column column) {
    double own = costOf(product, column);
    if (Double.isFinite(own)) {
      lp.add(product, column, own);
    }
  }

  public double costOf(int product, Column column) {
    return caps[product].excess(search.problem.product(product), column.schedule()) > 0
        ? Double.POSITIVE_INFINITY
        : restrictions[product].costOf(search.problem, search.problem.product(product), column);
  }

  /**
   * Replaces a product's restriction by a narrower one. The product may then be without a column
   * until it is priced.
   */
  public void restrict(int product, Restriction restriction) {
    restrictions[product] = restriction;
    lp.reprice(product, column -> costOf(product, column));
  }

  /** Keeps this many columns of each product, and frees what can be rebuilt. */
  public void shrink(int columns) {
    lp.keepCheapest(columns);
    lp.shrink();
  }

  public void solveMaster() {
    search.addWork(lp.solve(search::canAbandon));
    cost = rows.idleCost() + lp.value();
    prices = rows.prices(lp.duals());
  }

  /**
   * Moves a product's own cap into its pricing once the master mixes a column that passes it.
   * Returns whether any was moved.
   */
  public boolean tightenCaps() {
    boolean moved = false;
    for (int p = 0; p < products.length && !Boolean.getBoolean("nocaps"); p++) {
      int week =
          caps[p].exactWeek() != Caps.NO_WEEK || needsRelaxedPricing[p] || capsTried[p]
              ? Caps.NO_WEEK
              : mostPassedCap(p);
      if (week != Caps.NO_WEEK) {
        Stats.add("caps" + week, 1);
        caps[p] =
            new Caps(
                caps[p].units(),
                week,
                Caps.priceStep(search.resources.materialPrices(prices, p), week));
        restrict(p, restrictions[p]);
        moved = true;
      }
    }
    return moved;
  }

  private int mostPassedCap(int product) {
    int week = Caps.NO_WEEK;
    double most = 0;
    for (Weighted<Column> part :
        search.resources.caps().isLimited(product)
                && !search.problem.product(product).product().takesBackorders()
            ? mix(product)
            : List.<Weighted<Column>>of()) {
      long[] released = part.item().schedule().releasedUpTo(search.problem.product(product));
      for (int at = 0; at < released.length; at++) {
        double passed = part.weight() * (double) (released[at] - caps[product].units()[at]);
        if (passed > 0 && passed >= most) {
          most = passed;
          week = at;
        }
      }
    }
    return week;
  }

  /** Makes the violations in use dearer; false if there are none, or all are at their highest. */
  public boolean raisePenalties() {
    int[] raised =
        Arrays.stream(rows.violations(lp))
            .filter(variable -> lp.costOf(variable) < HIGHEST_PENALTY * search.violationCost)
            .toArray();
    if (raised.length > 0) {
      lp.scaleCosts(raised, PENALTY_GROWTH);
    }
    return raised.length > 0;
  }

  /**
   * Looks for a cheaper schedule for every product at the current prices, and raises the bound.
   *
   * @param relaxed ignores part shifts, which is quick and good enough while prices are far off
   * @return what the new columns would save at those prices
   */
  public double priceAll(boolean relaxed) {
    return priceAll(prices, relaxed);
  }

  private double priceAll(double[] at, boolean relaxed) {
    double[] duals = negated(at);
    Priced[] found =
        allProducts().mapToObj(p -> find(p, at, duals, relaxed)).toArray(Priced[]::new);
    Stats.add("rounds", 1);
    double lagrangian = rows.lagrangian(duals);
    double saving = 0;
    for (int p = 0; p < found.length; p++) {
      lagrangian += found[p].lowerBound;
      saving += keep(p, found[p]);
    }
    if (lagrangian > bound) {
      bound = lagrangian;
      bestPrices = at;
    }
    return saving;
  }

  /**
   * The same for some products, which gives no bound. An infinite saving means that one had no
   * column.
   */
  public double price(int... chosen) {
    double[] duals = negated(prices);
    IntStream some = Arrays.stream(chosen);
    Priced[] found =
        (chosen.length < PARALLEL_FROM ? some : some.parallel())
            .mapToObj(p -> find(p, prices, duals, false))
            .toArray(Priced[]::new);
    double saving = 0;
    for (int i = 0; i < found.length; i++) {
      saving += keep(chosen[i], found[i]);
      bound = found[i].lowerBound == Double.POSITIVE_INFINITY ? Double.POSITIVE_INFINITY : bound;
    }
    return saving;
  }

  private record Priced(double lowerBound, @Nullable Column column, double saving) {}

  private static double[] negated(double[] values) {
    double[] result = new double[values.length];
    Arrays.setAll(result, row -> -values[row]);
    return result;
  }

  private Priced find(int product, double[] at, double[] duals, boolean relaxed) {
    double toBeat = lp.leastPricedCost(product, duals);
    if (Double.isFinite(toBeat) && restrictions[product].isFixed()) {
      return new Priced(toBeat, null, 0);
    }
    Pricer.Result result = cheapest(product, at, toBeat, relaxed || needsRelaxedPricing[product]);
    Schedule schedule = result.schedule();
    Column column = schedule == null ? null : search.column(product, schedule);
    double priced =
        column == null ? Double.POSITIVE_INFINITY : costOf(product, column) + column.use().dot(at);
    return priced < toBeat - 1e-7
        ? new Priced(result.lowerBound(), column, toBeat - priced)
        : new Priced(result.lowerBound(), null, 0);
  }

  private double keep(int product, Priced priced) {
    if (priced.column != null) {
      add(product, priced.column);
    }
    return priced.saving;
  }

  private Pricer.Result cheapest(int product, double[] at, double toBeat, boolean relaxed) {
    PricingProblem pricing =
        new PricingProblem(
            search,
            products[product],
            restrictions[product],
            at,
            relaxed ? new Caps(caps[product].units()) : caps[product],
            relaxed ? Mode.RELAXED : Mode.EXACT);
    if (search.isInterrupted()) {
      return new Pricer.Result(Pricer.lowerBound(pricing), null);
    }
    return Pricer.cheapest(pricing, toBeat)
        .orElseGet(
            () -> {
              if (caps[product].exactWeek() != Caps.NO_WEEK) {
                Stats.add("capsOff", 1);
                caps[product] = new Caps(caps[product].units());
                capsTried[product] = true;
                return cheapest(product, at, toBeat, false);
              }
              needsRelaxedPricing[product] = true;
              Stats.add("relaxed", 1);
              return cheapest(product, at, toBeat, true);
            });
  }

  /**
   * Solves and prices in turn, until the bound reaches the cutoff or a round saves no more than the
   * tolerance. It ends on a solved master.
   */
  public void converge(double cutoff, double tolerance, int mostRounds) {
    solveMaster();
    double smoothing = SMOOTHING;
    for (int round = 0; round < mostRounds && bound < cutoff && !search.isInterrupted(); round++) {
      double[] smoothed = new double[prices.length];
      double weight = smoothing;
      Arrays.setAll(smoothed, row -> weight * bestPrices[row] + (1 - weight) * prices[row]);
      double before = cost;
      double saving = priceAll(smoothed, false);
      boolean raised = raisePenalties();
      if (bound >= cutoff) {
        return;
      }
      if (saving > 0 || raised) {
        solveMaster();
      }
      if (!raised && (cost - bound <= tolerance || (weight == 0 && saving <= tolerance))) {
        return;
      }
      smoothing = raised || before - cost > 0.2 * (before - bound) ? SMOOTHING : 0;
    }
  }

  private static final double SMOOTHING = Double.parseDouble(System.getProperty("alpha", "0"));
}
