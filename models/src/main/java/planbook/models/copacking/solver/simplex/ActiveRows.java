package planbook.models.copacking.solver.simplex;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A program with some of its rows, numbered in the order in which they came. Its variables are the
 * program's own, and then each row's slack and excess. It is immutable.
 */
final class ActiveRows {
  private static final int INACTIVE = -1;

  final LinearProgram whole;

  /** Each row's number in the whole program. */
  final int[] rows;

  final int firstSlack;
  final double[] rightHandSide;
  final SparseVector[] vectors;
  final double[] costs;
  final double[] upperBounds;
  private final int[] positions;
  private final boolean isWhole;

  ActiveRows(LinearProgram whole) {
    this(whole, IntStream.range(0, whole.rows()).filter(whole.isLazy().negate()).toArray());
  }

  private ActiveRows(LinearProgram whole, int[] rows) {
    this.whole = whole;
    this.rows = rows;
    positions = new int[whole.rows()];
    Arrays.fill(positions, INACTIVE);
    IntStream.range(0, rows.length).forEach(position -> positions[rows[position]] = position);
    isWhole = IntStream.range(0, positions.length).allMatch(row -> positions[row] == row);
    rightHandSide = Arrays.stream(rows).mapToDouble(row -> whole.rightHandSide()[row]).toArray();
    firstSlack = whole.variables().size();
    vectors = new SparseVector[firstSlack + 2 * rows.length];
    costs = new double[vectors.length];
    upperBounds = new double[vectors.length];
    Arrays.fill(upperBounds, Double.POSITIVE_INFINITY);
    for (int i = 0; i < firstSlack; i++) {
      LinearProgram.Variable variable = whole.variables().get(i);
      vectors[i] = project(variable.vector());
      costs[i] = variable.cost();
      upperBounds[i] = variable.upperBound();
    }
    for (int row = 0; row < rows.length; row++) {
      vectors[slack(row)] = SparseVector.of(row, 1);
      costs[slack(row)] = whole.slackCosts()[rows[row]];
      vectors[excess(row)] = SparseVector.of(row, -1);
      costs[excess(row)] = whole.excessCosts()[rows[row]];
    }
  }

  ActiveRows with(int[] more) {
    return new ActiveRows(
        whole, IntStream.concat(Arrays.stream(rows), Arrays.stream(more)).toArray());
  }

  int slack(int row) {
    return firstSlack + 2 * row;
  }

  int excess(int row) {
    return slack(row) + 1;
  }

  boolean hasAllRows() {
    return rows.length == positions.length;
  }

  boolean isActive(int wholeRow) {
    return positions[wholeRow] != INACTIVE;
  }

  /** A column of the whole program, on these rows. */
  SparseVector project(SparseVector vector) {
    if (isWhole) {
      return vector;
    }
    int count = 0;
    for (int row : vector.rows()) {
      count += isActive(row) ? 1 : 0;
    }
    SparseVector projected = new SparseVector(new int[count], new double[count]);
    for (int i = vector.rows().length - 1; i >= 0; i--) {
      if (isActive(vector.rows()[i])) {
        projected.rows()[--count] = positions[vector.rows()[i]];
        projected.values()[count] = vector.values()[i];
      }
    }
    return projected;
  }

  /** Values by row of the whole program, with 0 in the others. */
  double[] spread(double[] values) {
    double[] all = new double[positions.length];
    for (int position = 0; position < values.length; position++) {
      all[rows[position]] = values[position];
    }
    return all;
  }
}
