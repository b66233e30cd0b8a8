package planbook.models.network.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import planbook.models.network.input.Lane;
import planbook.models.network.input.Mode;
import planbook.models.network.input.NetworkInput;
import planbook.models.network.input.Product;

/** The input, with the routes that its lanes open to each market. */
public final class Network {
  private final NetworkInput input;
  private final Map<Integer, List<Route>> routes = new HashMap<>();
  private final Set<Integer> modesWithLanes = new HashSet<>();

  private record InboundLeg(int mode, Lane lane) {}

  /** Builds all routes, so the caller must check the {@link ProblemSize} first. */
  public Network(NetworkInput input) {
    this.input = input;
    Map<List<Integer>, Integer> modes = new HashMap<>();
    for (int mode = 0; mode < input.modes().size(); mode++) {
      modes.put(List.of(mode(mode).factory(), mode(mode).segment()), mode);
    }
    Map<List<Integer>, List<InboundLeg>> intoCentre = new HashMap<>();
    for (Lane lane : input.inbound()) {
      Integer mode = modes.get(List.of(lane.from(), lane.segment()));
      if (mode != null) {
        modesWithLanes.add(mode);
        intoCentre
            .computeIfAbsent(List.of(lane.to(), lane.segment()), key -> new ArrayList<>())
            .add(new InboundLeg(mode, lane));
      }
    }
    input
        .products()
        .forEach(product -> routes.computeIfAbsent(product.market(), market -> new ArrayList<>()));
    for (Lane lane : input.outbound()) {
      List<Route> toMarket = routes.get(lane.to());
      if (toMarket != null) {
        intoCentre
            .getOrDefault(List.of(lane.from(), lane.segment()), List.of())
            .forEach(leg -> toMarket.add(new Route(leg.mode, leg.lane, lane)));
      }
    }
    // The first of equally cheap routes wins, and that must not depend on the order of the lanes.
    routes
        .values()
        .forEach(
            list ->
                list.sort(Comparator.comparingInt(Route::mode).thenComparingInt(Route::centre)));
  }

  public NetworkInput input() {
    return input;
  }

  public List<Product> products() {
    return input.products();
  }

  public Mode mode(int mode) {
    return input.modes().get(mode);
  }

  /** All routes to a product's market, whatever its pins. */
  public List<Route> routesTo(int market) {
    return routes.getOrDefault(market, List.of());
  }

  /** False for a mode that no lane leaves, which is how a planner offers to close a factory. */
  public boolean hasLanes(int mode) {
    return modesWithLanes.contains(mode);
  }

  /** The segments in which some factory can ship. */
  public List<Integer> segmentsWithLanes() {
    return modesWithLanes.stream().map(mode -> mode(mode).segment()).distinct().sorted().toList();
  }

  /** The modes from which a route leads to the product's market and which its pins allow. */
  public BitSet eligibleModes(Product product) {
    BitSet modes = new BitSet();
    for (Route route : routesTo(product.market())) {
      if (product.pinsAllow(mode(route.mode()))) {
        modes.set(route.mode());
      }
    }
    return modes;
  }
}
