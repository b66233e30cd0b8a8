package planbook.models.network.problem;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import planbook.models.network.input.Lane;
import planbook.models.network.input.NetworkInput;
import planbook.models.network.input.Product;

/**
 * The counts that decide a network's memory and time, taken without building its routes.
 *
 * @param choices products times modes
 * @param routes to all markets that have products
 * @param pricings each product's routes, added up
 */
public record ProblemSize(long choices, long routes, long pricings) {
  public static final ProblemSize LIMIT = new ProblemSize(10_000_000, 5_000_000, 500_000_000);

  public static ProblemSize of(NetworkInput input) {
    Map<List<Integer>, Long> intoCentre =
        input.inbound().stream()
            .collect(
                Collectors.groupingBy(
                    lane -> List.of(lane.to(), lane.segment()), Collectors.counting()));
    Map<Integer, Long> inMarket =
        input.products().stream()
            .collect(Collectors.groupingBy(Product::market, Collectors.counting()));
    long routes = 0;
    long pricings = 0;
    for (Lane lane : input.outbound()) {
      long inboundLanes = intoCentre.getOrDefault(List.of(lane.from(), lane.segment()), 0L);
      long products = inMarket.getOrDefault(lane.to(), 0L);
      routes += products > 0 ? inboundLanes : 0;
      pricings += products * inboundLanes;
    }
    return new ProblemSize((long) input.products().size() * input.modes().size(), routes, pricings);
  }
}
