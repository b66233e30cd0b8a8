package planbook.models.shaping.solver.value;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/** Gauss-Hermite nodes for a standard normal variable. */
final class Quadrature {
  /** A value of the variable, and its probability. */
  record Node(double deviations, double weight) {}

  /** Nodes further out carry under 0.02% of the weight, and are left out. */
  static final double REACH = 3.6;

  /** A shortage puts a kink in the integrand, which needs many nodes. */
  static final List<Node> DEMAND = of(64);

  static final List<Node> VOLATILITY = of(3);

  private Quadrature() {}

  /** By Golub and Welsch's eigenvalue method; Hipparchus's own rule takes half a second for 64. */
  private static List<Node> of(int count) {
    double[] beside = IntStream.range(1, count).mapToDouble(Math::sqrt).toArray();
    var rule = new EigenDecompositionSymmetric(new double[count], beside);
    List<Node> nodes = new ArrayList<>();
    for (int at = count - 1; at >= 0; at--) {
      if (Math.abs(rule.getEigenvalue(at)) <= REACH) {
        nodes.add(
            new Node(rule.getEigenvalue(at), Math.pow(rule.getEigenvector(at).getEntry(0), 2)));
      }
    }
    double total = nodes.stream().mapToDouble(Node::weight).sum();
    return nodes.stream().map(node -> new Node(node.deviations(), node.weight() / total)).toList();
  }
}
