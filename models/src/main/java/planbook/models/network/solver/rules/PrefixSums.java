package planbook.models.network.solver.rules;

/** A row of numbers that knows, as they change, which of its beginnings has the least sum. */
final class PrefixSums {
  private final int leaves;
  private final double[] sum;
  private final double[] least;

  PrefixSums(int length) {
    leaves = Integer.highestOneBit(2 * length - 1);
    sum = new double[2 * leaves];
    least = new double[2 * leaves];
  }

  void add(int place, double amount) {
    int node = leaves + place;
    sum[node] += amount;
    least[node] = sum[node];
    for (node /= 2; node > 0; node /= 2) {
      sum[node] = sum[2 * node] + sum[2 * node + 1];
      double beyond = sum[2 * node] + least[2 * node + 1];
      least[node] = beyond < least[2 * node] ? beyond : least[2 * node];
    }
  }

  double least() {
    return least[1];
  }

  /** The last place of the shortest beginning with that sum. */
  int endOfLeast() {
    int node = 1;
    while (node < leaves) {
      node = least[2 * node] <= least[node] ? 2 * node : 2 * node + 1;
    }
    return node - leaves;
  }
}
