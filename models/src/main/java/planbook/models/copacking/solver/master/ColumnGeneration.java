package planbook.models.copacking.solver.master;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import planbook.models.copacking.solver.column.Column;
import planbook.models.copacking.solver.column.Restriction;
import planbook.models.copacking.solver.master.Subproblem.Priced;
import planbook.models.copacking.solver.pricing.Caps;
import planbook.models.copacking.solver.pricing.ProductInLots;
import planbook.models.copacking.solver.simplex.SetProgram;
import planbook.models.copacking.solver.simplex.SetProgram.Weighted;
import planbook.models.copacking.solver.state.SearchState;

/**
 * The master LP, which mixes each product's schedules within the shared resources, and the pricing
 * that finds new ones. Its bound holds for every plan that its restrictions allow.
 */
public final class ColumnGeneration {
  /** Fewer products are priced on one thread, since their dives and branches run side by side. */
  private static final int PARALLEL_FROM = 100;

  private static final double PENALTY_GROWTH = 3;

  /** In multiples of the search's violation cost. */
  private static final double HIGHEST_PENALTY = 1e4;

  private final SearchState search;
  private final MasterRows rows;
  private final Subproblem[] subproblems;
  private final SetProgram<Column> lp;
  private double[] prices;
  private double[] boundPrices;
  private double cost = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;

  /** Starts from each product's firm rows, and its cheapest schedule at prices of 0. */
  ColumnGeneration(SearchState search) {
    this.search = search;
    rows = new MasterRows(search);
    prices = new double[rows.program().rows()];
    boundPrices = prices;
    int[] all = IntStream.range(0, search.products()).toArray();
    subproblems = each(all).mapToObj(p -> Subproblem.of(search, p)).toArray(Subproblem[]::new);
    List<Column> firm =
        each(all).mapToObj(p -> search.column(p, subproblems[p].lots().firm)).toList();
    List<Priced> alone =
        each(all)
            .mapToObj(p -> subproblems[p].price(search, prices, firm.get(p).cost(), true))
            .toList();
    bound =
        rows.lagrangian(prices)
            + alone.stream().mapToDouble(Priced::lowerBound).reduce(0, Double::sum);
    List<Column> first =
        Arrays.stream(all)
            .mapToObj(p -> Objects.requireNonNullElse(alone.get(p).column(), firm.get(p)))
            .toList();
    lp = new SetProgram<>(rows.program(), first, Column::use, Column::cost);
    Arrays.stream(all)
        .filter(p -> first.get(p).cost() < firm.get(p).cost())
        .forEach(p -> add(p, firm.get(p)));
  }

  public ColumnGeneration(ColumnGeneration other) {
    search = other.search;
    rows = other.rows;
    subproblems = other.subproblems.clone();
    lp = new SetProgram<>(other.lp);
    prices = other.prices;
    boundPrices = other.boundPrices;
    cost = other.cost;
    bound = other.bound;
  }

  static IntStream each(int[] products) {
    return products.length < PARALLEL_FROM
        ? Arrays.stream(products)
        : Arrays.stream(products).parallel();
  }

  /** The product's columns in use, heaviest first. */
  public List<Weighted<Column>> mix(int product) {
    return lp.mix(product);
  }

  public Restriction restriction(int product) {
    return subproblems[product].restriction();
  }

  public ProductInLots product(int product) {
    return subproblems[product].lots();
  }

  /** By row of the shared resources. */
  public double[] prices() {
    return prices;
  }

  /** The prices of all rows, as far as the solve has got. */
  public Prices allPrices() {
    double[] used = new double[prices.length];
    IntStream.range(0, subproblems.length)
        .forEach(p -> mix(p).forEach(part -> part.item().use().addTo(used, part.weight())));
    return Prices.of(search, prices, boundPrices, used);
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
    return lp.violatedRows();
  }

  /** The sites whose contracts the columns so far cannot keep. */
  public List<Integer> violatedSites() {
    return Arrays.stream(violatedRows())
        .mapToObj(rows::siteOf)
        .flatMap(Optional::stream)
        .distinct()
        .sorted()
        .toList();
  }

  /** Does nothing with a column that the product may not have. */
  public void add(int product, Column column) {
    double own = costOf(product, column);
    if (Double.isFinite(own)) {
      lp.add(product, column, own);
    }
  }

  /** Infinite for a column that the product may not have. */
  public double costOf(int product, Column column) {
    return subproblems[product].costOf(search.problem, column);
  }

  /**
   * Replaces a product's restriction. The product may then be without a column until it is priced.
   */
  public void restrict(int product, Restriction restriction) {
    Subproblem restricted = subproblems[product].with(restriction);
    replace(product, search.isLarge() ? restricted : restricted.withRelaxed(false));
  }

  private void replace(int product, Subproblem subproblem) {
    subproblems[product] = subproblem;
    lp.reprice(product, column -> costOf(product, column));
  }

  /** Keeps this many columns of each product, and frees what can be rebuilt. */
  public void shrink(int columns) {
    lp.keepCheapest(columns);
    lp.shrink();
  }

  public void solveMaster() {
    solveMaster(0);
  }

  /**
   * @param tolerance about how far above its optimum the LP may stay
   */
  void solveMaster(double tolerance) {
    search.addWork(lp.solve(tolerance, search::canAbandon));
    cost = rows.idleCost() + lp.value();
    prices = rows.prices(lp.duals());
  }

  /** Makes the violations in use dearer; false if there are none, or all are at their highest. */
  public boolean raisePenalties() {
    return lp.raisePenalties(PENALTY_GROWTH, HIGHEST_PENALTY * search.violationCost);
  }

  /**
   * Moves a product's cap into its pricing where the master mixes a column that passes it. Returns
   * whether any was moved.
   */
  boolean tightenCaps() {
    boolean moved = false;
    for (int p = 0; p < subproblems.length; p++) {
      int week =
          search.resources.caps().isLimited(p) ? subproblems[p].passedCap(mix(p)) : Caps.NO_WEEK;
      if (week != Caps.NO_WEEK) {
        replace(
            p,
            subproblems[p].withExactCap(
                week, Caps.priceStep(search.resources.materialPrices(prices, p), week)));
        moved = true;
      }
    }
    return moved;
  }

  /**
   * Gives exact pricing another try, and leaves all caps to the master, so that the bound can reach
   * the LP's cost.
   */
  public void dropShortcuts() {
    Arrays.setAll(subproblems, p -> subproblems[p].withRelaxed(false).withoutExactCap());
  }

  /**
   * Looks for a cheaper schedule for every product at the current prices, and raises the bound.
   *
   * @param relaxed ignores part shifts, which is quick and good enough while prices are far off
   * @return what the new columns would save at those prices
   */
  public double priceAll(boolean relaxed) {
    List<Priced> found = find(IntStream.range(0, subproblems.length).toArray(), relaxed);
    double atThesePrices =
        rows.lagrangian(prices)
            + found.stream().mapToDouble(Priced::lowerBound).reduce(0, Double::sum);
    if (atThesePrices > bound) {
      bound = atThesePrices;
      boundPrices = prices;
    }
    return keep(found);
  }

  /** The same for some products. That gives no bound, unless one of them has no schedule at all. */
  public double price(int... products) {
    List<Priced> found = find(products, false);
    bound =
        found.stream().anyMatch(priced -> priced.lowerBound() == Double.POSITIVE_INFINITY)
            ? Double.POSITIVE_INFINITY
            : bound;
    return keep(found);
  }

  private List<Priced> find(int[] products, boolean relaxed) {

    return each(products)
        .mapToObj(p -> subproblems[p].price(search, prices, lp.leastPricedCost(p), relaxed))
        .toList();
  }

  private double keep(List<Priced> found) {
    double saving = 0;
    for (Priced priced : found) {
      int product = priced.next().lots().index;
      subproblems[product] = priced.next();
      saving += priced.saving();
      if (priced.column() != null) {
        add(product, priced.column());
      }
    }
    return saving;
  }

  /**
   * Solves and prices in turn, until the bound reaches the cutoff or a round saves no more than the
   * tolerance.
   */
  public void converge(double cutoff, double tolerance, int mostRounds) {
    solveMaster();
    for (int round = 0; round < mostRounds && bound < cutoff && !search.isInterrupted(); round++) {
      double saving = priceAll(false);
      if (bound >= cutoff) {
        return;
      }
      boolean raised = raisePenalties();
      if (raised) {
        // The labels may have been too many only at the prices that a violation brings.
        Arrays.setAll(subproblems, p -> subproblems[p].withRelaxed(false));
      }
      if (saving > 0 || raised) {
        solveMaster();
      }
      if (!raised && (saving <= tolerance || cost - bound <= tolerance)) {
        return;
      }
    }
  }
}
