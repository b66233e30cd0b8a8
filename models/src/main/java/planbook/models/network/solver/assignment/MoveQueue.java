package planbook.models.network.solver.assignment;

import java.util.Arrays;

/** The products that could move from one factory to another, cheapest per unit first. */
final class MoveQueue {
  // A binary heap on primitives: a search fills millions of these places.
  private double[] costs = new double[8];
  private int[] products = new int[8];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  int product() {
    return products[0];
  }

  double cost() {
    return costs[0];
  }

  void add(int product, double cost) {
    if (size == costs.length) {
      costs = Arrays.copyOf(costs, 4 * size);
      products = Arrays.copyOf(products, 4 * size);
    }
    int place = size++;
    while (place > 0 && costs[(place - 1) / 2] > cost) {
      place = fill(place, (place - 1) / 2);
    }
    costs[place] = cost;
    products[place] = product;
  }

  void remove() {
    size--;
    int place = 0;
    for (int child = 1; child < size; child = 2 * place + 1) {
      int least = child + 1 < size && costs[child + 1] < costs[child] ? child + 1 : child;
      if (costs[least] >= costs[size]) {
        break;
      }
      place = fill(place, least);
    }
    fill(place, size);
  }

  private int fill(int place, int from) {
    costs[place] = costs[from];
    products[place] = products[from];
    return from;
  }
}
