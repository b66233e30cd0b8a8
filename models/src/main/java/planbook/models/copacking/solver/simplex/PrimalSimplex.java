package planbook.models.copacking.solver.simplex;

import static planbook.models.copacking.solver.simplex.Basis.NO_SET;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The pivots that take a basis to an optimum, with Harris's ratio test.
 *
 * @param <T> what a column of a set stands for
 */
final class PrimalSimplex<T> {
  private static final double OVERSHOOT = 1e-10;
  private static final double SMALLEST_PIVOT = 1e-9;
  private static final int NONE = -1;

  private final Basis<T> basis;
  private final PartialPricing<T> pricing;
  private final WorkVector column;

  /** By set, how fast its key's weight falls as the entering column rises. */
  private final WorkVector keyRates;

  private final double[] basicCosts;

  private final double[] duals;
  private double[] costs;
  private BasisFactors factors;

  private int enteringSet;
  private int entering;

  private long work;

  PrimalSimplex(Basis<T> basis) {
    this.basis = basis;
    costs = basis.program.costs;
    column = new WorkVector(basis.value.length);
    keyRates = new WorkVector(basis.sets.size());
    basicCosts = new double[basis.value.length];
    duals = new double[basicCosts.length];
    pricing = new PartialPricing<>(basis, duals);
    factors = basis.factor(column);
    work = 10L * (factors.entries() + duals.length);
  }

  double[] duals() {
    return duals.clone();
  }

  /** The entries that were read since the last call. */
  long takeWork() {
    long done = work + 8 * pricing.takePriced();
    work = 0;
    return done;
  }

  /**
   * Pivots until no column saves more than is negligible. After a stop or far too many pivots, the
   * basis is feasible all the same.
   */
  void optimise(double[] variableCosts, double negligible, BooleanSupplier stop) {
    costs = variableCosts;
    pricing.start(costs, negligible);

    refreshCosts();
    long most = 2000 + 100L * (duals.length + basis.sets.size());
    for (int pivots = 1, stalled = 0;
        pivots <= most
            && (pivots % 256 != 0 || !stop.getAsBoolean())
            && pricing.choose(stalled > 50);
        pivots++) {

      enteringSet = pricing.set;
      entering = pricing.index;
      stalled = pivot() > OVERSHOOT ? 0 : stalled + 1;
      if (factors.isWorn(basis.sets.size())) {

        factors = basis.factor(column);
        work += 10L * (factors.entries() + duals.length);
        refreshCosts();
      }
    }
  }

  private void refreshCosts() {
    for (int position = 0; position < basicCosts.length; position++) {
      refreshCost(position);
    }
    solveDuals();
  }

  private void refreshCost(int position) {
    if (basis.set[position] == NO_SET) {
      basicCosts[position] = costs[basis.index[position]];
    } else {
      ColumnSet<T> set = basis.sets.get(basis.set[position]);
      basicCosts[position] = set.cost(basis.index[position]) - set.cost(set.key);
    }
  }

  private void solveDuals() {
    System.arraycopy(basicCosts, 0, duals, 0, duals.length);
    factors.solveTransposed(duals);
    work += factors.entries() + duals.length;
  }

  /** Brings in the entering column as far as it can go, and returns how far that is. */
  private double pivot() {
    basis.load(enteringSet, entering, column);
    factors.solve(column);
    work += factors.entries() / 2 + 4L * column.size + 200;
    double direction = enteringSet == NO_SET && basis.state[entering] == Basis.AT_UPPER ? -1 : 1;
    double range =
        enteringSet == NO_SET ? basis.program.upperBounds[entering] : Double.POSITIVE_INFINITY;
    findKeyRates(direction);
    int leaving = chooseLeaving(direction, range);
    double step =
        leaving == NONE
            ? range
            : Math.max(0, room(leaving, direction) / Math.abs(rate(leaving, direction)));
    if (Double.isInfinite(step)) {
      return 0;
    }
    for (int i = 0; i < column.size; i++) {
      basis.value[column.touched[i]] -= step * direction * column.values[column.touched[i]];
    }
    for (int i = 0; i < keyRates.size; i++) {
      basis.sets.get(keyRates.touched[i]).keyWeight -= step * keyRates.values[keyRates.touched[i]];
    }
    double value = direction > 0 ? step : range - step;
    if (leaving == NONE) {
      basis.state[entering] = direction > 0 ? Basis.AT_UPPER : Basis.AT_LOWER;
    } else if (leaving < duals.length) {
      exchange(leaving, direction, value);
    } else {
      replaceKey(leaving - duals.length, direction, value);
    }
    return step;
  }

  private void findKeyRates(double direction) {
    keyRates.clear();
    if (enteringSet != NO_SET) {
      keyRates.add(enteringSet, 1);
    }
    for (int i = 0; i < column.size; i++) {
      int position = column.touched[i];
      if (basis.set[position] != NO_SET) {
        keyRates.add(basis.set[position], -direction * column.values[position]);
      }
    }
  }

  /**
   * A position, or the number of rows plus a set for its key; none if the entering variable reaches
   * its own bound first.
   */
  private int chooseLeaving(double direction, double range) {
    double limit = range;
    for (int i = 0; i < column.size + keyRates.size; i++) {
      int basic = candidate(i);
      double rate = Math.abs(rate(basic, direction));
      if (rate > SMALLEST_PIVOT) {
        limit = Math.min(limit, (Math.max(0, room(basic, direction)) + OVERSHOOT) / rate);
      }
    }
    int leaving = NONE;
    double largest = SMALLEST_PIVOT;
    for (int i = 0; i < column.size + keyRates.size && limit < range; i++) {
      int basic = candidate(i);
      double rate = Math.abs(rate(basic, direction));
      if (rate > largest && room(basic, direction) <= limit * rate) {
        largest = rate;
        leaving = basic;
      }
    }
    return leaving;
  }

  private int candidate(int i) {
    return i < column.size ? column.touched[i] : duals.length + keyRates.touched[i - column.size];
  }

  /** How fast a basic variable falls. */
  private double rate(int basic, double direction) {
    return basic < duals.length
        ? direction * column.values[basic]
        : keyRates.values[basic - duals.length];
  }

  /** Its distance from the bound that it moves toward. */
  private double room(int basic, double direction) {
    if (basic >= duals.length) {
      return rate(basic, direction) > 0
          ? basis.sets.get(basic - duals.length).keyWeight
          : Double.POSITIVE_INFINITY;
    }
    return rate(basic, direction) > 0
        ? basis.value[basic]
        : basis.upperBound(basic) - basis.value[basic];
  }

  private void exchange(int position, double direction, double value) {
    if (basis.set[position] == NO_SET) {
      basis.state[basis.index[position]] =
          rate(position, direction) > 0 ? Basis.AT_LOWER : Basis.AT_UPPER;
    } else {
      basis.sets.get(basis.set[position]).position[basis.index[position]] = ColumnSet.NONBASIC;
    }
    basis.put(position, enteringSet, entering, value);
    factors.replace(position, column);
    refreshCost(position);
    solveDuals();
  }

  /**
   * Another basic column of the set becomes its key, so that the old key can leave like any column.
   * Without one, the entering column does, and the matrix stays the same.
   */
  private void replaceKey(int index, double direction, double value) {
    ColumnSet<T> set = basis.sets.get(index);
    int[] positions = set.basicPositions();
    int oldKey = set.key;
    if (positions.length == 0) {
      set.position[oldKey] = ColumnSet.NONBASIC;
      set.makeKey(entering, value);
      return;
    }
    int position = positions[0];
    set.makeKey(basis.index[position], basis.value[position]);
    basis.put(position, index, oldKey, 0);
    factors.subtractAndNegate(position, Arrays.copyOfRange(positions, 1, positions.length));
    column.add(position, 0);
    column.values[position] = direction * keyRates.values[index];
    for (int other : positions) {
      refreshCost(other);
    }
    exchange(position, direction, value);
  }
}
