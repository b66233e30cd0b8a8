package planbook.models.copacking.solver.simplex;

import java.util.Arrays;

/**
 * A product of elementary matrices, each of which differs from the identity in one column or one
 * row.
 */
final class EtaFile {
  private int[] pivotRow = new int[32];
  private double[] pivot = new double[32];
  private boolean[] isRow = new boolean[32];
  private int[] start = new int[33];
  private int[] rows = new int[256];
  private double[] values = new double[256];
  private int count;
  private int entries;

  int count() {
    return count;
  }

  int entries() {
    return entries;
  }

  /** Adds an entry beside the diagonal to the matrix that {@link #finish} ends. */
  void entry(int row, double value) {
    if (entries == rows.length) {
      rows = Arrays.copyOf(rows, 2 * entries);
      values = Arrays.copyOf(values, 2 * entries);
    }
    rows[entries] = row;
    values[entries++] = value;
  }

  /**
   * @param inRow whether the entries lie in the pivot's row, and not in its column
   */
  void finish(int row, double diagonal, boolean inRow) {
    if (count == pivot.length) {
      pivotRow = Arrays.copyOf(pivotRow, 2 * count);
      pivot = Arrays.copyOf(pivot, 2 * count);
      isRow = Arrays.copyOf(isRow, 2 * count);
      start = Arrays.copyOf(start, 2 * count + 1);
    }
    pivotRow[count] = row;
    pivot[count] = diagonal;
    isRow[count] = inRow;
    start[++count] = entries;
  }

  /** Multiplies a column vector by the inverse of one matrix. */
  void solve(int eta, WorkVector vector) {
    int row = pivotRow[eta];
    if (isRow[eta]) {
      double solved = (vector.values[row] - dot(eta, vector.values)) / pivot[eta];
      if (solved != vector.values[row]) {
        vector.add(row, 0);
        vector.values[row] = solved;
      }
    } else if (Math.abs(vector.values[row]) > WorkVector.ZERO) {
      vector.values[row] /= pivot[eta];
      vector.add(rows, values, start[eta], start[eta + 1], -vector.values[row]);
    }
  }

  /** Multiplies a row vector by the inverse of one matrix. */
  void solveTransposed(int eta, double[] vector) {
    int row = pivotRow[eta];
    if (isRow[eta]) {
      vector[row] /= pivot[eta];
      for (int i = start[eta]; i < start[eta + 1]; i++) {
        vector[rows[i]] -= vector[row] * values[i];
      }
    } else {
      vector[row] = (vector[row] - dot(eta, vector)) / pivot[eta];
    }
  }

  private double dot(int eta, double[] vector) {
    double sum = 0;
    for (int i = start[eta], end = start[eta + 1]; i < end; i++) {
      sum += values[i] * vector[rows[i]];
    }
    return sum;
  }
}
