package planbook.models.network.solver;

/**
 * Counts effort in cells of the cost table visited, some hundred million a second. Budgets are in
 * work and not in seconds, so that a result does not depend on the machine.
 */
final class Work {
  private long done;

  void add(long cells) {
    done += cells;
  }

  long done() {
    return done;
  }
}
