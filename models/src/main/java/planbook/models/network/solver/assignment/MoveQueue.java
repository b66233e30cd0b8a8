package planbook.models.network.solver.assignment;

import java.util.Arrays;

/** The products that could move from one factory to another, cheapest per unit first. */
final class MoveQueue {
  // A binary heap on primitive arrays, since a search adds millions of entries.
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
    int slot = size++;
    while (slot > 0 && costs[(slot - 1) / 2] > cost) {
      slot = fill(slot, (slot - 1) / 2);
    }
    costs[slot] = cost;
    products[slot] = product;
  }

  void remove() {
    size--;
    int slot = 0;
    for (int child = 1; child < size; child = 2 * slot + 1) {
      int least = child + 1 < size && costs[child + 1] < costs[child] ? child + 1 : child;
      if (costs[least] >= costs[size]) {
        break;
      }
      slot = fill(slot, least);
    }
    fill(slot, size);
  }

  private int fill(int slot, int from) {
    costs[slot] = costs[from];
    products[slot] = products[from];
    return from;
  }
}
