package planbook.models.copacking.solver.simplex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import planbook.models.copacking.solver.simplex.ColumnSet.Member;

/**
 * A linear program that mixes the columns of each set with weights that add up to 1. Rows that are
 * mostly slack join only once they are violated. Columns and costs can change between solves, and a
 * copy is cheap, so that dives and branches can go on from it.
 *
 * @param <T> what a column stands for
 */
public final class SetProgram<T> {
  private static final double UNUSED = 1e-8;
  private static final int MOST_SURCHARGES = 20;

  /** A column in use. */
  public record Weighted<T>(T item, double weight) {}

  private final Function<T, SparseVector> vectorOf;
  private Basis<T> basis;
  private double[] costs;
  private double[] duals;
  private @Nullable PrimalSimplex<T> simplex;

  /** Starts with one column in each set. */
  public SetProgram(
      LinearProgram program,
      List<T> first,
      Function<T, SparseVector> vectorOf,
      ToDoubleFunction<T> costOf) {
    this.vectorOf = vectorOf;
    ActiveRows active = new ActiveRows(program);
    basis =
        new Basis<>(
            active,
            first.stream()
                .map(
                    item ->
                        new ColumnSet<>(
                            new Member<>(
                                item,
                                active.project(vectorOf.apply(item)),
                                costOf.applyAsDouble(item),
                                false)))
                .collect(Collectors.toCollection(ArrayList::new)));
    costs = active.costs;
    duals = new double[active.rows.length];
  }

  public SetProgram(SetProgram<T> other) {
    basis = new Basis<>(other.basis);
    vectorOf = other.vectorOf;
    costs = other.costs;
    duals = other.duals;
  }

  public void add(int set, T item, double cost) {
    basis
        .sets
        .get(set)
        .add(new Member<>(item, basis.program.project(vectorOf.apply(item)), cost, false));
  }

  /**
   * Gives a set's columns new costs. Those with an infinite cost get no weight from the next solve
   * on, provided that the set has others.
   */
  public void reprice(int set, ToDoubleFunction<T> costOf) {
    ColumnSet<T> columns = basis.sets.get(set);
    for (int index = 0; index < columns.size; index++) {
      Member<T> member = columns.member(index);
      double cost = costOf.applyAsDouble(member.item());
      columns.set(
          index,
          new Member<>(
              member.item(),
              member.vector(),
              Double.isFinite(cost) ? cost : member.cost(),
              Double.isInfinite(cost)));
    }
    columns.surcharge = 0;
    removeRetired(columns);
  }

  private void removeRetired(ColumnSet<T> columns) {
    for (int index = columns.size - 1; index >= 0; index--) {
      if (columns.member(index).retired() && columns.position[index] == ColumnSet.NONBASIC) {
        columns.remove(index, basis.index);
      }
    }
  }

  /** Removes each set's nonbasic columns beyond this many, the dearest at the last duals first. */
  public void keepCheapest(int most) {
    for (ColumnSet<T> columns : basis.sets) {
      if (columns.size > most) {
        double[] priced = new double[columns.size];
        Arrays.setAll(priced, index -> columns.pricedCost(index, duals));
        double[] sorted = priced.clone();
        Arrays.sort(sorted);
        for (int index = columns.size - 1; index >= 0; index--) {
          if (priced[index] >= sorted[most] && columns.position[index] == ColumnSet.NONBASIC) {
            columns.remove(index, basis.index);
          }
        }
      }
    }
  }

  /**
   * Returns the work that it took.
   *
   * @param tolerance about how far above its optimum the program may stay
   */
  public long solve(double tolerance, BooleanSupplier stop) {
    long work = solveActiveRows(tolerance, stop);
    while (!basis.program.hasAllRows() && activateViolatedRows()) {
      work += 100L * basis.sets.size() + solveActiveRows(tolerance, stop);
    }
    return work;
  }

  private boolean activateViolatedRows() {
    ActiveRows before = basis.program;
    double[] used = new double[before.whole.rows()];
    for (ColumnSet<T> columns : basis.sets) {
      for (int index = 0; index < columns.size; index++) {
        if (columns.position[index] != ColumnSet.NONBASIC) {
          vectorOf.apply(columns.member(index).item()).addTo(used, basis.weight(columns, index));
        }
      }
    }
    int[] violated =
        IntStream.range(0, used.length)
            .filter(
                row ->
                    used[row] > before.whole.rightHandSide()[row] + 1e-11 && !before.isActive(row))
            .toArray();
    if (violated.length == 0) {
      return false;
    }
    ActiveRows active = before.with(violated);
    boolean[] isNew = new boolean[used.length];
    Arrays.stream(violated).forEach(row -> isNew[row] = true);
    basis.sets.forEach(columns -> project(columns, active, isNew));
    basis = new Basis<>(basis, active);
    double[] raised = costs;
    costs = active.costs.clone();
    System.arraycopy(raised, 0, costs, 0, raised.length);
    duals = Arrays.copyOf(duals, active.rows.length);
    simplex = null;
    return true;
  }

  private void project(ColumnSet<T> columns, ActiveRows active, boolean[] isNew) {
    for (int index = 0; index < columns.size; index++) {
      Member<T> member = columns.member(index);
      SparseVector whole = vectorOf.apply(member.item());
      boolean changes = false;
      for (int row : whole.rows()) {
        changes |= isNew[row];
      }
      if (changes) {
        columns.set(
            index,
            new Member<>(member.item(), active.project(whole), member.cost(), member.retired()));
      }
    }
  }

  private long solveActiveRows(double tolerance, BooleanSupplier stop) {
    PrimalSimplex<T> pivots = simplex == null ? new PrimalSimplex<>(basis) : simplex;
    simplex = pivots;

    raiseSurcharges();
    int round = 0;
    do {
      pivots.optimise(costs, tolerance / basis.sets.size(), stop);
      duals = pivots.duals();
    } while (raiseSurcharges() && ++round < MOST_SURCHARGES);
    return pivots.takeWork();
  }

  /**
   * Makes the retired columns that still have weight dearer. A low start keeps the solution near
   * the last one.
   */
  private boolean raiseSurcharges() {
    boolean raised = false;
    for (int set = 0; set < basis.sets.size(); set++) {
      ColumnSet<T> columns = basis.sets.get(set);
      removeRetired(columns);
      for (int index = 0; index < columns.size; index++) {
        if (columns.member(index).retired() && basis.weight(columns, index) > UNUSED) {
          double behind = leastPricedCost(set) - columns.pricedCost(index, duals);
          if (Double.isFinite(behind)) {
            columns.surcharge =
                6 * columns.surcharge
                    + 3 * Math.max(0, behind)
                    + 1e-6
                    + 1e-3 * Math.abs(columns.member(index).cost());
            raised = true;
          }
          break;
        }
      }
    }
    return raised;
  }

  /** Frees the memory that only speeds up the next solve. */
  public void shrink() {
    simplex = null;
  }

  /** Of the last solve, by row. */
  public double[] duals() {
    return basis.program.spread(duals);
  }

  /**
   * The least cost of a set's columns after what the last duals pay for their entries; infinite
   * without any.
   */
  public double leastPricedCost(int set) {
    ColumnSet<T> columns = basis.sets.get(set);
    double least = Double.POSITIVE_INFINITY;
    for (int index = 0; index < columns.size; index++) {
      if (!columns.member(index).retired()) {
        least = Math.min(least, columns.pricedCost(index, duals));
      }
    }
    return least;
  }

  /** The columns in use, heaviest first. */
  public List<Weighted<T>> mix(int set) {
    ColumnSet<T> columns = basis.sets.get(set);
    List<Weighted<T>> mix = new ArrayList<>(2);
    for (int index = 0; index < columns.size; index++) {
      if (basis.weight(columns, index) > UNUSED) {
        mix.add(new Weighted<>(columns.member(index).item(), basis.weight(columns, index)));
      }
    }
    mix.sort((a, b) -> Double.compare(b.weight, a.weight));
    return mix;
  }

  public double value() {
    double total = 0;
    for (int variable = 0; variable < costs.length; variable++) {
      total += costs[variable] * valueOf(variable);
    }
    for (ColumnSet<T> columns : basis.sets) {
      for (int index = 0; index < columns.size; index++) {
        total += basis.weight(columns, index) * columns.cost(index);
      }
    }
    return total;
  }

  private double valueOf(int variable) {
    int state = basis.state[variable];
    return state >= 0
        ? Math.max(0, basis.value[state])
        : state == Basis.AT_UPPER ? basis.program.upperBounds[variable] : 0;
  }

  /** The slacks and excesses that are in use and have a cost. */
  private IntStream violations() {
    return IntStream.range(0, basis.set.length)
        .filter(position -> basis.set[position] == Basis.NO_SET && basis.value[position] > UNUSED)
        .map(position -> basis.index[position])
        .filter(variable -> variable >= basis.program.firstSlack && costs[variable] > 0);
  }

  public int[] violatedRows() {
    return violations()
        .map(variable -> basis.program.rows[(variable - basis.program.firstSlack) / 2])
        .sorted()
        .toArray();
  }

  /**
   * Multiplies the cost of each violation in use that is below the highest; false if there is none.
   */
  public boolean raisePenalties(double factor, double highest) {
    int[] raised = violations().filter(variable -> costs[variable] < highest).toArray();
    costs = raised.length == 0 ? costs : costs.clone();
    for (int variable : raised) {
      costs[variable] *= factor;
    }
    return raised.length > 0;
  }
}
