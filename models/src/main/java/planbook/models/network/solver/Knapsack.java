package planbook.models.network.solver;

/** Fills a capacity with the products that gain most per unit, the last of them in part. */
final class Knapsack {
  private final double[] gainPerUnit;
  private final double[] volumes;
  private int size;

  /** Products that gain more than the price per unit are in; of those at it, this share. */
  record Margin(double price, double share) {
    static final Margin ROOM_FOR_ALL = new Margin(0, 1);
  }

  Knapsack(int products) {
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
  Margin margin(double capacity) {
    int from = 0;
    int to = size;
    double room = capacity;
    Margin margin = Margin.ROOM_FOR_ALL;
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
        margin = new Margin(pivot, 0);
      } else if (above + at > room) {
        return new Margin(pivot, (room - above) / at);
      } else {
        room -= above + at;
        from = worse;
      }
    }
    return margin;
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
