package planbook.models.network.problem;

import java.util.List;

/**
 * A design's costs, loads and violations, as the evaluator computes them.
 *
 * @param loads the units a period that each factory makes
 * @param violations in words for a developer; none for a feasible design
 */
public record Evaluation(
    List<ProductCost> products, List<Double> loads, double fixedCost, List<String> violations) {
  public double cost(CostPart part) {
    return part == CostPart.FIXED
        ? fixedCost
        : products.stream().mapToDouble(product -> product.of(part)).sum();
  }

  public double totalCost() {
    return fixedCost + products.stream().mapToDouble(ProductCost::total).sum();
  }
}
