package planbook.models.copacking.solver.simplex;

import java.util.Arrays;
import java.util.BitSet;
import java.util.PriorityQueue;

/**
 * The sparse LU factors of a basis, and its later changes in product form. Each column has the
 * position of its pivot row.
 */
final class BasisFactors {
  /** A pivot is at least this share of the largest candidate, for stability. */
  private static final double THRESHOLD = 0.05;

  private static final double SINGULAR = 1e-10;
  private static final int FREE = -1;

  private final EtaFile lower = new EtaFile();
  private final EtaFile upper = new EtaFile();
  private final EtaFile updates = new EtaFile();

  /** The sign of the slack that covers a row, and 1 in the other rows. */
  private final double[] sign;

  private final int[] positions;
  private final int[] columnAt;

  BasisFactors(SparseVector[] columns, WorkVector work) {
    int size = columns.length;
    sign = new double[size];
    Arrays.fill(sign, 1);
    positions = new int[size];
    Arrays.fill(positions, FREE);
    columnAt = new int[size];
    Arrays.fill(columnAt, FREE);
    for (int column = 0; column < size; column++) {
      SparseVector vector = columns[column];
      if (vector.rows().length == 1
          && Math.abs(vector.values()[0]) == 1
          && columnAt[vector.rows()[0]] == FREE) {
        sign[vector.rows()[0]] = vector.values()[0];
        assign(column, vector.rows()[0]);
      }
    }
    eliminate(columns, work);
  }

  private void assign(int column, int row) {
    positions[column] = row;
    columnAt[row] = column;
  }

  /**
   * Always takes the column with the fewest entries in free rows, so a triangular part adds no
   * entries.
   */
  private void eliminate(SparseVector[] columns, WorkVector work) {
    int[] rowCount = new int[columns.length];
    int[] columnCount = new int[columns.length];
    int[] start = new int[columns.length + 1];
    int[] users = usersByRow(columns, rowCount, columnCount, start);
    PriorityQueue<Long> sparsest = new PriorityQueue<>();
    for (int column = 0; column < columns.length; column++) {
      if (positions[column] == FREE) {
        sparsest.add((long) columnCount[column] << 32 | column);
      }
    }
    int[] lowerOf = new int[columns.length];
    Arrays.fill(lowerOf, FREE);
    BitSet due = new BitSet();
    while (!sparsest.isEmpty()) {
      int column = sparsest.remove().intValue();
      if (positions[column] != FREE) {
        continue;
      }
      work.clear();
      work.add(columns[column], 1);
      applyLower(work, lowerOf, due);
      for (int row : columns[column].rows()) {
        rowCount[row]--;
      }
      int row = pivotRow(work, rowCount);
      if (row == FREE) {
        return;
      }
      assign(column, row);
      lowerOf[row] = split(work, row) ? lower.count() - 1 : FREE;
      for (int i = start[row]; i < start[row + 1]; i++) {
        if (positions[users[i]] == FREE && --columnCount[users[i]] <= 2) {
          sparsest.add((long) columnCount[users[i]] << 32 | users[i]);
        }
      }
    }
  }

  /** Counts the entries that are still to be eliminated, and lists their columns row by row. */
  private int[] usersByRow(SparseVector[] columns, int[] rowCount, int[] columnCount, int[] start) {
    for (int column = 0; column < columns.length; column++) {
      for (int i = 0; positions[column] == FREE && i < columns[column].rows().length; i++) {
        int row = columns[column].rows()[i];
        if (columnAt[row] == FREE) {
          rowCount[row]++;
          columnCount[column]++;
        }
      }
    }
    for (int row = 0; row < columns.length; row++) {
      start[row + 1] = start[row] + rowCount[row];
    }
    int[] users = new int[start[columns.length]];
    int[] next = start.clone();
    for (int column = 0; column < columns.length; column++) {
      for (int i = 0; positions[column] == FREE && i < columns[column].rows().length; i++) {
        int row = columns[column].rows()[i];
        if (columnAt[row] == FREE) {
          users[next[row]++] = column;
        }
      }
    }
    return users;
  }

  /** Applies only those factors of L whose rows the column reaches, in their order. */
  private void applyLower(WorkVector work, int[] lowerOf, BitSet due) {
    for (int seen = 0, eta = 0; ; ) {
      for (; seen < work.size; seen++) {
        if (lowerOf[work.touched[seen]] >= eta) {
          due.set(lowerOf[work.touched[seen]]);
        }
      }
      eta = due.nextSetBit(eta);
      if (eta < 0) {
        return;
      }
      due.clear(eta);
      lower.solve(eta, work);
    }
  }

  /** Of the stable pivots, the one whose row the fewest later columns use. */
  private int pivotRow(WorkVector work, int[] rowCount) {
    double largest = 0;
    for (int i = 0; i < work.size; i++) {
      if (columnAt[work.touched[i]] == FREE) {
        largest = Math.max(largest, Math.abs(work.values[work.touched[i]]));
      }
    }
    int best = FREE;
    for (int i = 0; i < work.size && largest > SINGULAR; i++) {
      int row = work.touched[i];
      if (columnAt[row] == FREE
          && Math.abs(work.values[row]) >= THRESHOLD * largest
          && (best == FREE || rowCount[row] < rowCount[best])) {
        best = row;
      }
    }
    return best;
  }

  /** Stores the column's parts in U and L, and returns whether it has one in L. */
  private boolean split(WorkVector work, int pivotRow) {
    int before = lower.entries();
    for (int i = 0; i < work.size; i++) {
      int row = work.touched[i];
      if (row == pivotRow || Math.abs(work.values[row]) <= WorkVector.ZERO) {
        continue;
      }
      if (columnAt[row] == FREE) {
        lower.entry(row, work.values[row] / work.values[pivotRow]);
      } else {
        upper.entry(row, work.values[row]);
      }
    }
    upper.finish(pivotRow, work.values[pivotRow], false);
    if (lower.entries() > before) {
      lower.finish(pivotRow, 1, false);
    }
    return lower.entries() > before;
  }

  boolean isSingular() {
    for (int position : positions) {
      if (position == FREE) {
        return true;
      }
    }
    return false;
  }

  /** Where one of the factored columns now stands. */
  int position(int column) {
    return positions[column];
  }

  /** The work of one solve with these factors. */
  int entries() {
    return lower.entries() + upper.entries() + updates.entries();
  }

  /**
   * Whether the changes have grown so long that it pays to factor anew, which also reads each set's
   * key.
   */
  boolean isWorn(int sets) {
    return updates.count() > 500
        || updates.entries() > 1500 + 2 * (lower.entries() + upper.entries() + sign.length + sets);
  }

  /** Multiplies a column vector by the inverse of the basis. */
  void solve(WorkVector vector) {
    for (int eta = 0; eta < lower.count(); eta++) {
      lower.solve(eta, vector);
    }
    for (int eta = upper.count() - 1; eta >= 0; eta--) {
      upper.solve(eta, vector);
    }
    for (int i = 0; i < vector.size; i++) {
      vector.values[vector.touched[i]] *= sign[vector.touched[i]];
    }
    for (int eta = 0; eta < updates.count(); eta++) {
      updates.solve(eta, vector);
    }
  }

  /** Multiplies a row vector by the inverse of the basis. */
  void solveTransposed(double[] vector) {
    for (int eta = updates.count() - 1; eta >= 0; eta--) {
      updates.solveTransposed(eta, vector);
    }
    for (int row = 0; row < sign.length; row++) {
      vector[row] *= sign[row];
    }
    for (int eta = 0; eta < upper.count(); eta++) {
      upper.solveTransposed(eta, vector);
    }
    for (int eta = lower.count() - 1; eta >= 0; eta--) {
      lower.solveTransposed(eta, vector);
    }
  }

  /** Replaces the column at a position by one that {@link #solve} has transformed. */
  void replace(int position, WorkVector column) {
    for (int i = 0; i < column.size; i++) {
      int row = column.touched[i];
      if (row != position && Math.abs(column.values[row]) > WorkVector.ZERO) {
        updates.entry(row, column.values[row]);
      }
    }
    updates.finish(position, column.values[position], false);
  }

  /** Subtracts the column at a position from those at the others, and then negates it. */
  void subtractAndNegate(int position, int[] others) {
    for (int other : others) {
      updates.entry(other, -1);
    }
    updates.finish(position, -1, true);
  }
}
