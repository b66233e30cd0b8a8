package planbook.models.network.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import planbook.models.network.input.Lane;
import planbook.models.network.input.Mode;
import planbook.models.network.input.NetworkInput;
import planbook.models.network.input.Product;

/** Recomputes a design's feasibility and cost from the input. It shares no code with the solver. */
public final class DesignEvaluator {
  private final NetworkInput input;
  private final Set<Lane> inbound;
  private final Set<Lane> outbound;

  public DesignEvaluator(NetworkInput input) {
    this.input = input;
    inbound = new HashSet<>(input.inbound());
    outbound = new HashSet<>(input.outbound());
  }

  public Evaluation evaluate(Design design) {
    if (design.modes().size() != input.factories()
        || design.assignments().size() != input.products().size()) {
      return new Evaluation(List.of(), List.of(), 0, List.of("factories or products are missing"));
    }
    List<String> violations = new ArrayList<>();
    List<ProductCost> costs = new ArrayList<>();
    double[] loads = new double[design.modes().size()];
    for (int index = 0; index < input.products().size(); index++) {
      Product product = input.products().get(index);
      Assignment assignment = design.assignments().get(index).orElse(null);
      String violation = violation(design, product, assignment);
      if (violation != null) {
        violations.add("product " + index + " " + violation);
      }
      if (assignment == null || violation != null) {
        costs.add(ProductCost.NONE);
      } else {
        costs.add(cost(product, assignment));
        loads[input.modes().get(assignment.route().mode()).factory()] += product.mean();
      }
    }
    double fixedCost = 0;
    for (int factory = 0; factory < loads.length; factory++) {
      Mode mode = input.modes().get(design.modes().get(factory));
      fixedCost += mode.fixedCost();
      if (mode.factory() != factory) {
        violations.add("factory " + factory + " runs in another factory's mode");
      } else if (!mode.holds(loads[factory])) {
        violations.add("factory " + factory + " is over its capacity");
      }
    }
    return new Evaluation(costs, Arrays.stream(loads).boxed().toList(), fixedCost, violations);
  }

  private @Nullable String violation(
      Design design, Product product, @Nullable Assignment assignment) {
    if (assignment == null) {
      return product.hasDemand() ? "has no route" : null;
    }
    Route route = assignment.route();
    Mode mode = input.modes().get(route.mode());
    if (design.modes().get(mode.factory()) != route.mode()) {
      return "is in another segment than its factory";
    }
    if (!product.pinsAllow(mode)) {
      return "breaks its pin";
    }
    if (!connects(mode, route.inbound(), route.outbound(), product.market())) {
      return "takes lanes that do not lead from its factory to its market";
    }
    double atFactory = assignment.factoryServiceTime();
    double atCentre = assignment.centreServiceTime();
    boolean possible =
        atFactory >= 0
            && atFactory <= mode.leadTime()
            && atCentre >= 0
            && atCentre <= atFactory + route.inbound().leadTime();
    return possible ? null : "has a service time out of range";
  }

  private boolean connects(Mode mode, Lane in, Lane out, int market) {
    return inbound.contains(in)
        && outbound.contains(out)
        && in.from() == mode.factory()
        && in.to() == out.from()
        && out.to() == market
        && in.segment() == mode.segment()
        && out.segment() == mode.segment();
  }

  /** What the product costs on this route, whether or not a design has it there. */
  public ProductCost cost(Product product, Assignment assignment) {
    Route route = assignment.route();
    Mode mode = input.modes().get(route.mode());
    double throughput = input.throughputCosts().get(route.centre());
    double lotCostPerUnit = product.lotSize() > 0 ? mode.lotCost() / product.lotSize() : 0;
    double valueAtFactory = lotCostPerUnit + mode.unitCost();
    double valueAtCentre = valueAtFactory + route.inbound().unitCost() + throughput;
    double valueAtMarket = valueAtCentre + route.outbound().unitCost();
    double fromFactory = assignment.factoryServiceTime();
    double fromCentre = assignment.centreServiceTime();
    return new ProductCost(
        product.mean() * mode.unitCost(),
        product.mean() * lotCostPerUnit,
        product.mean() * route.inbound().unitCost(),
        product.mean() * throughput,
        product.mean() * route.outbound().unitCost(),
        safetyStock(product, mode.leadTime() - fromFactory, valueAtFactory),
        safetyStock(product, fromFactory + route.inbound().leadTime() - fromCentre, valueAtCentre),
        safetyStock(product, fromCentre + route.outbound().leadTime(), valueAtMarket));
  }

  private SafetyStock safetyStock(Product product, double periodsToCover, double unitValue) {
    double units = product.serviceFactor() * product.stdDev() * Math.sqrt(periodsToCover);
    return new SafetyStock(units, units * unitValue, units * unitValue * input.holdingRate());
  }
}
