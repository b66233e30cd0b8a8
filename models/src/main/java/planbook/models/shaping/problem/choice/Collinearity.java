package planbook.models.shaping.problem.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import planbook.models.shaping.input.choice.ChoiceHistory;

/**
 * An attribute whose weight is not identified, because it is constant or a linear combination of
 * others.
 *
 * @param followsFrom the earlier attributes that it is a combination of; none if it never differs
 *     between the alternatives of a choice
 */
public record Collinearity(int attribute, List<Integer> followsFrom) {
  private static final double NOISE = 1e-9;

  public static List<Collinearity> in(ChoiceHistory history) {
    RealMatrix moments = moments(new Contrasts(history).rows(), history.attributes().size());
    List<Collinearity> found = new ArrayList<>();
    List<Integer> independent = new ArrayList<>();
    for (int attribute = 0; attribute < moments.getRowDimension(); attribute++) {
      double unexplained = moments.getEntry(attribute, attribute);
      List<Integer> from = List.of();
      if (!independent.isEmpty()) {
        int[] earlier = independent.stream().mapToInt(Integer::intValue).toArray();
        RealVector shared = moments.getSubMatrix(earlier, new int[] {attribute}).getColumnVector(0);
        RealVector combination =
            new LUDecomposition(moments.getSubMatrix(earlier, earlier), 0)
                .getSolver()
                .solve(shared);
        unexplained -= combination.dotProduct(shared);
        from =
            IntStream.range(0, earlier.length)
                .filter(at -> Math.abs(combination.getEntry(at)) > 1e-4)
                .mapToObj(independent::get)
                .toList();
      }
      if (unexplained < NOISE) {
        found.add(new Collinearity(attribute, from));
      } else {
        independent.add(attribute);
      }
    }
    return found;
  }

  private static RealMatrix moments(List<double[]> rows, int size) {
    double[][] sums = new double[size][size];
    for (double[] row : rows) {
      for (int one = 0; one < size; one++) {
        for (int other = 0; other < size; other++) {
          sums[one][other] += row[one] * row[other];
        }
      }
    }
    return MatrixUtils.createRealMatrix(sums).scalarMultiply(1.0 / Math.max(1, rows.size()));
  }
}
