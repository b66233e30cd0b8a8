package planbook.models.copacking.solver.simplex;

import java.util.Arrays;

/**
 * A dense vector that lists the rows it has touched, so that reading and clearing it skip the
 * others.
 */
final class WorkVector {
  /** Smaller entries are rounding errors. */
  static final double ZERO = 1e-13;

  final double[] values;
  final int[] touched;
  int size;
  private final boolean[] isTouched;

  WorkVector(int rows) {
    values = new double[rows];
    touched = new int[rows];
    isTouched = new boolean[rows];
  }

  void add(int row, double value) {
    if (!isTouched[row]) {
      isTouched[row] = true;
      touched[size++] = row;
    }
    values[row] += value;
  }

  void add(SparseVector vector, double factor) {
    add(vector.rows(), vector.values(), 0, vector.rows().length, factor);
  }

  void add(int[] rows, double[] entries, int from, int to, double factor) {
    for (int i = from; i < to; i++) {
      int row = rows[i];
      if (!isTouched[row]) {
        isTouched[row] = true;
        touched[size++] = row;
      }
      values[row] += factor * entries[i];
    }
  }

  void clear() {
    for (int i = 0; i < size; i++) {
      values[touched[i]] = 0;
      isTouched[touched[i]] = false;
    }
    size = 0;
  }

  SparseVector toSparse() {
    int[] rows = new int[size];
    double[] entries = new double[size];
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (Math.abs(values[touched[i]]) > ZERO) {
        rows[count] = touched[i];
        entries[count++] = values[touched[i]];
      }
    }
    return count == size
        ? new SparseVector(rows, entries)
        : new SparseVector(Arrays.copyOf(rows, count), Arrays.copyOf(entries, count));
  }
}
