package planbook.models.network.result;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import planbook.models.network.input.Product;
import planbook.models.network.problem.Assignment;
import planbook.models.network.problem.Design;
import planbook.models.network.problem.DesignEvaluator;
import planbook.models.network.problem.Evaluation;
import planbook.models.network.problem.Network;
import planbook.models.network.problem.Route;
import planbook.models.network.solver.pricing.RoutePricer;

/**
 * A product's next best route while all factories keep their modes.
 *
 * @param extraCost negative if the route is cheaper but its factory lacks the capacity
 */
public record RunnerUp(Route route, double extraCost) {
  /** By product; empty for one without demand or without a second route. */
  public static List<Optional<RunnerUp>> all(
      Network network, Design design, DesignEvaluator evaluator, Evaluation evaluation) {
    RoutePricer pricer = RoutePricer.withStock(network);
    BitSet running = new BitSet();
    design.modes().forEach(running::set);
    List<Optional<RunnerUp>> all = new ArrayList<>();
    for (int index = 0; index < network.products().size(); index++) {
      Product product = network.products().get(index);
      double cost = evaluation.products().get(index).total();
      all.add(
          design
              .assignments()
              .get(index)
              .filter(assignment -> product.hasDemand())
              .map(Assignment::route)
              .flatMap(
                  own ->
                      pricer.cheapest(
                          product,
                          route ->
                              running.get(route.mode())
                                  && (route.mode() != own.mode()
                                      || route.centre() != own.centre())))
              .map(
                  other ->
                      new RunnerUp(other.route(), evaluator.cost(product, other).total() - cost)));
    }
    return all;
  }
}
