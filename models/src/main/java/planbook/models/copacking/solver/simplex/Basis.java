package planbook.models.copacking.solver.simplex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A feasible basic solution: the keys of the sets, and one more column for each row. A set's other
 * basic columns stand in the matrix as differences from its key, as in Dantzig and Van Slyke's
 * generalised upper bounding.
 *
 * @param <T> what a column of a set stands for
 */
final class Basis<T> {
  /** In place of a set, for the program's own variables. */
  static final int NO_SET = -1;

  static final int AT_LOWER = -1;
  static final int AT_UPPER = -2;
  private static final double INFEASIBLE = 1e-5;

  final ActiveRows program;
  final List<ColumnSet<T>> sets;

  /** For each of the program's variables, its position, {@link #AT_LOWER} or {@link #AT_UPPER}. */
  final int[] state;

  /** By position. */
  final int[] set;

  final int[] index;
  final double[] value;

  Basis(ActiveRows program, List<ColumnSet<T>> sets) {
    this.program = program;
    this.sets = sets;
    state = new int[program.vectors.length];
    set = new int[program.rows.length];
    index = new int[set.length];
    value = new double[set.length];
    startFromSlacks();
  }

  Basis(Basis<T> other) {
    program = other.program;
    sets = new ArrayList<>(other.sets.size());
    for (ColumnSet<T> columns : other.sets) {
      sets.add(new ColumnSet<>(columns));
    }
    state = other.state.clone();
    set = other.set.clone();
    index = other.index.clone();
    value = other.value.clone();
  }

  /**
   * Takes over another's columns, with the excesses of further rows. The values are stale until it
   * is factored.
   */
  Basis(Basis<T> other, ActiveRows larger) {
    program = larger;
    sets = other.sets;
    state = Arrays.copyOf(other.state, larger.vectors.length);
    Arrays.fill(state, other.state.length, state.length, AT_LOWER);
    set = Arrays.copyOf(other.set, larger.rows.length);
    index = Arrays.copyOf(other.index, set.length);
    value = Arrays.copyOf(other.value, set.length);
    for (int row = other.set.length; row < set.length; row++) {
      put(row, NO_SET, larger.excess(row), 0);
    }
  }

  /** Gives each key all its set's weight, and lets slacks and excesses make up the rest. */
  private void startFromSlacks() {
    Arrays.fill(state, AT_LOWER);
    for (ColumnSet<T> columns : sets) {
      Arrays.fill(columns.position, ColumnSet.NONBASIC);
      columns.makeKey(columns.key, 1);
    }
    double[] rest = remainder();
    for (int row = 0; row < rest.length; row++) {
      put(
          row,
          NO_SET,
          rest[row] < 0 ? program.excess(row) : program.slack(row),
          Math.abs(rest[row]));
    }
  }

  /** The right-hand side less the keys and the variables at their upper bounds. */
  private double[] remainder() {
    double[] rest = program.rightHandSide.clone();
    for (ColumnSet<T> columns : sets) {
      columns.member(columns.key).vector().addTo(rest, -1);
    }
    for (int i = 0; i < program.firstSlack; i++) {
      if (state[i] == AT_UPPER) {
        program.vectors[i].addTo(rest, -program.upperBounds[i]);
      }
    }
    return rest;
  }

  void put(int position, int ofSet, int variable, double newValue) {
    set[position] = ofSet;
    index[position] = variable;
    value[position] = newValue;
    (ofSet == NO_SET ? state : sets.get(ofSet).position)[variable] = position;
  }

  double upperBound(int position) {
    return set[position] == NO_SET
        ? program.upperBounds[index[position]]
        : Double.POSITIVE_INFINITY;
  }

  double weight(ColumnSet<T> columns, int member) {
    int position = columns.position[member];
    return position >= 0 ? value[position] : position == ColumnSet.KEY ? columns.keyWeight : 0;
  }

  /** Loads a column into the work vector, as it stands in the matrix. */
  void load(int ofSet, int variable, WorkVector work) {
    work.clear();
    if (ofSet == NO_SET) {
      work.add(program.vectors[variable], 1);
    } else {
      ColumnSet<T> columns = sets.get(ofSet);
      work.add(columns.member(variable).vector(), 1);
      work.add(columns.member(columns.key).vector(), -1);
    }
  }

  /**
   * Factors the matrix and works out the values anew. If rounding errors have spoilt the basis, it
   * starts again from the slacks.
   */
  BasisFactors factor(WorkVector work) {
    BasisFactors factors = new BasisFactors(columns(work), work);
    if (factors.isSingular() || !solveValues(factors, work)) {

      startFromSlacks();
      return new BasisFactors(columns(work), work);
    }
    return factors;
  }

  private SparseVector[] columns(WorkVector work) {
    SparseVector[] columns = new SparseVector[set.length];
    for (int position = 0; position < set.length; position++) {
      if (set[position] == NO_SET) {
        columns[position] = program.vectors[index[position]];
      } else {
        load(set[position], index[position], work);
        columns[position] = work.toSparse();
      }
    }
    return columns;
  }

  /** Also moves each column to its pivot row. False if the values are not feasible. */
  private boolean solveValues(BasisFactors factors, WorkVector work) {
    double[] rest = remainder();
    work.clear();
    for (int row = 0; row < rest.length; row++) {
      work.add(row, rest[row]);
    }
    factors.solve(work);
    for (ColumnSet<T> columns : sets) {
      columns.keyWeight = 1;
    }
    int[] oldSet = set.clone();
    int[] oldIndex = index.clone();
    boolean feasible = true;
    for (int column = 0; column < rest.length; column++) {
      int position = factors.position(column);
      double solved = work.values[position];
      put(position, oldSet[column], oldIndex[column], solved);
      feasible &= solved > -INFEASIBLE && solved < upperBound(position) + INFEASIBLE;
      if (oldSet[column] != NO_SET) {
        ColumnSet<T> columns = sets.get(oldSet[column]);
        columns.keyWeight -= solved;
      }
    }
    for (ColumnSet<T> columns : sets) {
      feasible &= columns.keyWeight > -INFEASIBLE;
    }
    return feasible;
  }
}
