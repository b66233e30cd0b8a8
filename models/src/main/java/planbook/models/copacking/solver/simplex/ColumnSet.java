package planbook.models.copacking.solver.simplex;

import java.util.Arrays;

/**
 * Columns whose weights add up to 1. One of them, the key, takes whatever weight the others leave,
 * so the set needs no row.
 *
 * @param <T> what a column stands for
 */
final class ColumnSet<T> {
  static final int NONBASIC = -1;
  static final int KEY = -2;

  /** A column. A retired one pays the set's surcharge, and is removed once it leaves the basis. */
  record Member<T>(T item, SparseVector vector, double cost, boolean retired) {}

  private Member<T>[] members;

  /** For each member, its position in the basis, {@link #KEY} or {@link #NONBASIC}. */
  int[] position;

  int size;
  int key;
  double keyWeight = 1;
  double surcharge;

  @SuppressWarnings("unchecked") // the array never leaves this class
  ColumnSet(Member<T> first) {
    members = (Member<T>[]) new Member<?>[] {first};
    position = new int[] {KEY};
    size = 1;
  }

  ColumnSet(ColumnSet<T> other) {
    members = Arrays.copyOf(other.members, other.size);
    position = Arrays.copyOf(other.position, other.size);
    size = other.size;
    key = other.key;
    keyWeight = other.keyWeight;
    surcharge = other.surcharge;
  }

  Member<T> member(int index) {
    return members[index];
  }

  void set(int index, Member<T> member) {
    members[index] = member;
  }

  void add(Member<T> member) {
    if (size == members.length) {
      members = Arrays.copyOf(members, size + 2 + size / 2);
      position = Arrays.copyOf(position, members.length);
    }
    members[size] = member;
    position[size++] = NONBASIC;
  }

  /** Removes a nonbasic member, and moves the last one into its place. */
  void remove(int index, int[] basicIndex) {
    size--;
    members[index] = members[size];
    position[index] = position[size];
    if (position[index] == KEY) {
      key = index;
    } else if (position[index] >= 0) {
      basicIndex[position[index]] = index;
    }
  }

  double cost(int index) {
    return members[index].retired ? members[index].cost + surcharge : members[index].cost;
  }

  /** The cost less what the duals pay for the column's entries. */
  double pricedCost(int index, double[] duals) {
    return cost(index) - members[index].vector.dot(duals);
  }

  /** The positions of the basic members, without the key. */
  int[] basicPositions() {
    int[] found = new int[size];
    int count = 0;
    for (int index = 0; index < size; index++) {
      if (position[index] >= 0) {
        found[count++] = position[index];
      }
    }
    return Arrays.copyOf(found, count);
  }

  void makeKey(int index, double weight) {
    position[index] = KEY;
    key = index;
    keyWeight = weight;
  }
}
