package planbook.templates.network.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Value;
import planbook.models.network.input.Product;
import planbook.models.network.problem.Assignment;
import planbook.models.network.problem.Route;
import planbook.models.network.result.RunnerUp;
import planbook.templates.network.input.Labels;

/** Each product's route, stock and cost, in the order of Products. */
final class AssignmentsSheet {
  private AssignmentsSheet() {}

  static Sheet of(List<ProductResult> products, Labels labels) {
    return new SheetBuilder<>("Assignments", products)
        .text("Product", row -> labels.product(row.index()))
        .text("Segment", row -> row.segmentName(labels))
        .text("Factory", row -> row.factoryName(labels))
        .text("Centre", row -> row.route().map(route -> labels.centre(route.centre())).orElse(""))
        .text("Market", row -> labels.market(row.index()))
        .value(
            "Factory service time",
            row -> decimal(row.assignment().map(Assignment::factoryServiceTime)))
        .value(
            "Centre service time",
            row -> decimal(row.assignment().map(Assignment::centreServiceTime)))
        .value("Market service time", row -> decimal(row.assignment().map(assignment -> 0.0)))
        .number("Factory safety stock", Format.WHOLE, row -> row.cost().atFactory().units())
        .number("Centre safety stock", Format.WHOLE, row -> row.cost().atCentre().units())
        .number("Market safety stock", Format.WHOLE, row -> row.cost().atMarket().units())
        .number("Cost", Format.DECIMAL, row -> row.cost().total())
        .text(
            "Runner-up segment",
            row -> runnerUp(row, route -> labels.segments.name(route.inbound().segment())))
        .text(
            "Runner-up factory",
            row -> runnerUp(row, route -> labels.factories.name(route.inbound().from())))
        .text("Runner-up centre", row -> runnerUp(row, route -> labels.centre(route.centre())))
        .value("Extra cost", row -> decimal(row.runnerUp().map(RunnerUp::extraCost)))
        .text("Why", AssignmentsSheet::why)
        .remarks(
            List.of(
                "Each product's route and stock",
                "A service time is how many periods a stage may take to deliver. Safety stock is in"
                    + " units, and costs are per period.",
                "The runner-up is the next best route while the factories keep their segments. Its"
                    + " extra cost is below zero where capacity keeps the product off it."))
        .build();
  }

  private static Value decimal(Optional<Double> number) {
    return number.map(value -> Value.of(value, Format.DECIMAL)).orElse(Value.BLANK);
  }

  private static String runnerUp(ProductResult row, Function<Route, String> name) {
    return row.runnerUp().map(RunnerUp::route).map(name).orElse("");
  }

  private static String why(ProductResult row) {
    if (!row.product().hasDemand()) {
      return "no demand";
    }
    if (row.product().segment() != Product.ANY || row.product().factory() != Product.ANY) {
      return "pinned";
    }
    return row.runnerUp()
        .map(other -> other.extraCost() < -1e-9 * row.cost().total() ? "capacity" : "cheapest")
        .orElse("only route");
  }
}
