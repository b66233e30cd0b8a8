package planbook.models.copacking.solver.simplex;

/**
 * Chooses the column that enters the basis. It looks at a part of the columns at a time, and comes
 * back to the sets that saved before it goes on.
 *
 * @param <T> what a column of a set stands for
 */
final class PartialPricing<T> {
  static final int NONE = -1;

  /** The best of about this many columns is taken, if any of them saves. */
  private static final int PRICED_AT_ONCE = 400;

  private static final int VARIABLES_PER_BLOCK = 24;

  /** The sets that saved are given up once their best falls below this share of the first. */
  private static final double WORTH_KEEPING = 0.2;

  private final Basis<T> basis;
  private final double[] duals;
  private final double[] scratch;

  /** A block is a set, or a run of the program's variables. */
  private final int[] savingBlocks;

  private int saving;
  private int nextBlock;
  private double firstScore;
  private double bestScore;
  private double[] costs;
  private double leastSaving;
  private long priced;

  /** The chosen column. */
  int set;

  int index;

  /**
   * @param duals which the caller keeps up to date
   */
  PartialPricing(Basis<T> basis, double[] duals) {
    this.basis = basis;
    this.duals = duals;
    costs = basis.program.costs;
    scratch = new double[duals.length];
    savingBlocks =
        new int
            [basis.sets.size()
                + (basis.state.length + VARIABLES_PER_BLOCK - 1) / VARIABLES_PER_BLOCK];
  }

  /**
   * @param negligible a set's column that saves less is passed over
   */
  void start(double[] variableCosts, double negligible) {
    costs = variableCosts;
    leastSaving = negligible;
    saving = 0;
  }

  /** The columns that were priced since the last call. */
  long takePriced() {
    long count = priced;
    priced = 0;
    return count;
  }

  /**
   * False when no column saves.
   *
   * @param takeFirst takes the next column that saves at all, which breaks a cycle
   */
  boolean choose(boolean takeFirst) {
    index = NONE;
    bestScore = 0;
    int listed = takeFirst ? 0 : saving;
    saving = 0;
    for (int i = 0; i < listed; i++) {
      price(savingBlocks[i]);
    }
    if (index != NONE && bestScore >= WORTH_KEEPING * firstScore) {
      return true;
    }
    saving = 0;
    long enough = priced + (takeFirst ? 0 : PRICED_AT_ONCE);
    for (int seen = 0; seen < savingBlocks.length && (index == NONE || priced < enough); seen++) {
      price(nextBlock);
      nextBlock = nextBlock + 1 < savingBlocks.length ? nextBlock + 1 : 0;
    }
    firstScore = bestScore;
    return index != NONE;
  }

  private void price(int block) {
    if (block < basis.sets.size()
        ? priceSet(block)
        : priceVariables((block - basis.sets.size()) * VARIABLES_PER_BLOCK)) {
      savingBlocks[saving++] = block;
    }
  }

  private boolean priceSet(int number) {
    ColumnSet<T> columns = basis.sets.get(number);
    if (columns.size == 1) {
      return false;
    }
    priced += columns.size;
    double key = columns.pricedCost(columns.key, duals);
    double noise =
        leastSaving + 1e-7 + 1e-10 * (Math.abs(key) + Math.abs(columns.cost(columns.key)));
    boolean saves = false;
    for (int member = 0; member < columns.size; member++) {
      double gain =
          columns.position[member] == ColumnSet.NONBASIC && !columns.member(member).retired()
              ? key - columns.pricedCost(member, duals)
              : 0;
      saves |= gain > noise;
      if (gain > noise && gain > bestScore) {
        consider(
            number,
            member,
            gain
                / Math.sqrt(
                    1
                        + distance(
                            columns.member(member).vector(),
                            columns.member(columns.key).vector())));
      }
    }
    return saves;
  }

  /** The squared distance of two columns, which stands in for the length of an edge. */
  private double distance(SparseVector a, SparseVector b) {
    a.addTo(scratch, 1);
    b.addTo(scratch, -1);
    return takeSquares(a) + takeSquares(b);
  }

  private double takeSquares(SparseVector vector) {
    double sum = 0;
    for (int row : vector.rows()) {
      sum += scratch[row] * scratch[row];
      scratch[row] = 0;
    }
    return sum;
  }

  private boolean priceVariables(int from) {
    priced += VARIABLES_PER_BLOCK / 6;
    boolean saves = false;
    for (int i = from; i < Math.min(basis.state.length, from + VARIABLES_PER_BLOCK); i++) {
      if (basis.state[i] < 0) {
        int slack = i - basis.program.firstSlack;
        double paid =
            slack < 0
                ? basis.program.vectors[i].dot(duals)
                : (slack & 1) == 0 ? duals[slack >> 1] : -duals[slack >> 1];
        double gain = basis.state[i] == Basis.AT_LOWER ? paid - costs[i] : costs[i] - paid;
        if (gain > 1e-7 + 1e-10 * Math.abs(paid)) {
          saves = true;
          consider(Basis.NO_SET, i, gain);
        }
      }
    }
    return saves;
  }

  private void consider(int ofSet, int variable, double score) {
    if (score > bestScore) {
      bestScore = score;
      set = ofSet;
      index = variable;
    }
  }
}
