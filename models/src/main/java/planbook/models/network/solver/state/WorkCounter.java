package planbook.models.network.solver.state;

/**
 * Counts work as cells of the cost table visited, some hundred million a second. Budgets are in
 * work and not in seconds, so that a result does not depend on the machine.
 */
public final class WorkCounter {
  private long done;

  public void add(long cells) {
    done += cells;
  }

  public long done() {
    return done;
  }
}
