package planbook.models.network.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import planbook.models.Progress;
import planbook.models.network.input.Product;
import planbook.models.network.problem.Assignment;
import planbook.models.network.problem.Design;
import planbook.models.network.problem.DesignEvaluator;
import planbook.models.network.problem.Evaluation;
import planbook.models.network.solver.pricing.CostTable;
import planbook.models.network.solver.state.SearchResult;

/**
 * A design that has passed the evaluator.
 *
 * @param cost as the evaluator computes it
 * @param gap the largest share of the cost that a better design of the same strategy could save
 */
public record CheckedDesign(Design design, double cost, double gap) {
  /**
   * Completes a search's solution and checks it. The solver is not trusted, so a design that fails
   * the check is an error.
   *
   * @param table the costs that the search used
   * @param products with the segments that the strategy gives them as pins
   * @param allCosts whether the table holds all costs, so that solver and evaluator must agree
   */
  public static CheckedDesign of(
      SearchResult result,
      CostTable table,
      List<Product> products,
      boolean allCosts,
      DesignEvaluator evaluator) {
    Design design = result.solution().orElseThrow().design(table);
    Evaluation evaluation = evaluator.evaluate(design);
    double cost = evaluation.totalCost();
    List<String> faults = new ArrayList<>(evaluation.violations());
    if (allCosts && Math.abs(cost - result.cost()) > 1e-8 * (1 + cost)) {
      faults.add("it costs " + cost + " and not " + result.cost());
    }
    for (int index = 0; index < products.size(); index++) {
      Optional<Assignment> assignment = design.assignments().get(index);
      if (assignment.isPresent()
          && !products.get(index).pinsAllow(table.modes.get(assignment.get().route().mode()))) {
        faults.add("product " + index + " is not in its strategy's segment");
      }
    }
    if (!faults.isEmpty()) {
      throw new IllegalStateException("the solver's design is faulty: " + faults.get(0));
    }
    return new CheckedDesign(design, cost, Progress.gap(result.cost(), result.lowerBound()));
  }

  /** No design of the same strategy costs less. */
  public double lowerBound() {
    return cost * (1 - gap);
  }
}
