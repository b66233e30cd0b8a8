package planbook.templates.network.report;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import planbook.models.network.input.Product;
import planbook.models.network.problem.Assignment;
import planbook.models.network.problem.ProductCost;
import planbook.models.network.problem.Route;
import planbook.models.network.result.RunnerUp;
import planbook.models.network.study.NetworkStudy;
import planbook.templates.network.input.Labels;

/** One product with its assignment, cost and runner-up. */
record ProductResult(
    int index,
    Product product,
    Optional<Assignment> assignment,
    ProductCost cost,
    Optional<RunnerUp> runnerUp) {
  static List<ProductResult> all(NetworkStudy study) {
    return IntStream.range(0, study.network().products().size())
        .mapToObj(
            index ->
                new ProductResult(
                    index,
                    study.network().products().get(index),
                    study.design().assignments().get(index),
                    study.evaluation().products().get(index),
                    study.runnersUp().get(index)))
        .toList();
  }

  Optional<Route> route() {
    return assignment.map(Assignment::route);
  }

  /** {@link Product#ANY} without a route. */
  int segment() {
    return route().map(route -> route.inbound().segment()).orElse(Product.ANY);
  }

  /** {@link Product#ANY} without a route. */
  int factory() {
    return route().map(route -> route.inbound().from()).orElse(Product.ANY);
  }

  String segmentName(Labels labels) {
    return assignment.isEmpty() ? "" : labels.segments.name(segment());
  }

  String factoryName(Labels labels) {
    return assignment.isEmpty() ? "" : labels.factories.name(factory());
  }

  static double sum(List<ProductResult> products, ToDoubleFunction<ProductResult> figure) {
    return products.stream().mapToDouble(figure).sum();
  }

  double stockValue() {
    return cost.atFactory().value() + cost.atCentre().value() + cost.atMarket().value();
  }
}
