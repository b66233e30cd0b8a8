package planbook.models.copacking.solver.simplex;

/** The entries of a column that are not zero. Treated as immutable. */
public record SparseVector(int[] rows, double[] values) {
  public static SparseVector of(int row, double value) {
    return new SparseVector(new int[] {row}, new double[] {value});
  }

  public double dot(double[] dense) {
    double sum = 0;
    for (int i = 0; i < rows.length; i++) {
      sum += values[i] * dense[rows[i]];
    }
    return sum;
  }

  public void addTo(double[] dense, double factor) {
    for (int i = 0; i < rows.length; i++) {
      dense[rows[i]] += factor * values[i];
    }
  }

  public double at(int row) {
    for (int i = 0; i < rows.length; i++) {
      if (rows[i] == row) {
        return values[i];
      }
    }
    return 0;
  }
}
