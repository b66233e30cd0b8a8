package planbook.models.network.solver.rules;

/** A segment tree that maintains the minimum prefix sum of an array as its elements change. */
final class PrefixSums {
  private final int leaves;
  private final double[] sum;
  private final double[] least;

  PrefixSums(int length) {
    leaves = Integer.highestOneBit(2 * length - 1);
    sum = new double[2 * leaves];
    least = new double[2 * leaves];
  }

  void add(int index, double amount) {
    int node = leaves + index;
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

  /** The last index of the shortest prefix with the minimum sum. */
  int endOfLeast() {
    int node = 1;
    while (node < leaves) {
      node = least[2 * node] <= least[node] ? 2 * node : 2 * node + 1;
    }
    return node - leaves;
  }
}
