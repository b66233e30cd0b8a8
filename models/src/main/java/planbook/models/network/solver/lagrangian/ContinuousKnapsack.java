package planbook.models.network.solver.lagrangian;

/** Fills a capacity with the products that gain most per unit, the last of them in part. */
final class ContinuousKnapsack {
  private final double[] gainPerUnit;
  private final double[] volumes;
  private int size;

  /**
   * Products whose gain per unit exceeds the price are taken whole. Those whose gain equals it are
   * taken at the given share.
   */
  record CriticalRatio(double price, double share) {
    static final CriticalRatio NOT_BINDING = new CriticalRatio(0, 1);
  }

  ContinuousKnapsack(int products) {
    gainPerUnit = new double[products];
    volumes = new double[products];
  }

  void clear() {
    size = 0;
  }

  void add(double gain, double volume) {
    gainPerUnit[size] = gain / volume;
    volumes[size++] = volume;
  }

  /** A weighted quickselect, since a full sort would dominate the bound's time. */
  CriticalRatio criticalRatio(double capacity) {
    int from = 0;
    int to = size;
    double room = capacity;
    CriticalRatio ratio = CriticalRatio.NOT_BINDING;
    while (from < to) {
      double pivot = gainPerUnit[(from + to) >>> 1];
      int better = from;
      int worse = to;
      double above = 0;
      double at = 0;
      for (int next = from; next < worse; ) {
        if (gainPerUnit[next] > pivot) {
          above += volumes[next];
          swap(next++, better++);
        } else if (gainPerUnit[next] < pivot) {
          swap(next, --worse);
        } else {
          at += volumes[next++];
        }
      }
      if (above > room) {
        to = better;
        ratio = new CriticalRatio(pivot, 0);
      } else if (above + at > room) {
        return new CriticalRatio(pivot, (room - above) / at);
      } else {
        room -= above + at;
        from = worse;
      }
    }
    return ratio;
  }

  private void swap(int one, int other) {
    double gain = gainPerUnit[one];
    gainPerUnit[one] = gainPerUnit[other];
    gainPerUnit[other] = gain;
    double volume = volumes[one];
    volumes[one] = volumes[other];
    volumes[other] = volume;
  }
}
