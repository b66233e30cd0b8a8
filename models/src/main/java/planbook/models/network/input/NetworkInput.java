package planbook.models.network.input;

import java.util.List;

/**
 * All that a design depends on. Factories, centres, markets and segments are numbered from zero.
 *
 * @param holdingRate the share of its value that stock costs in a period
 * @param throughputCosts per unit, by centre
 */
public record NetworkInput(
    double holdingRate,
    List<Product> products,
    List<Mode> modes,
    List<Double> throughputCosts,
    List<Lane> inbound,
    List<Lane> outbound) {
  public NetworkInput withoutCapacities() {
    List<Mode> unlimited =
        modes.stream().map(mode -> mode.withCapacity(Double.POSITIVE_INFINITY)).toList();
    return new NetworkInput(holdingRate, products, unlimited, throughputCosts, inbound, outbound);
  }

  public int factories() {
    return modes.stream().mapToInt(Mode::factory).max().orElse(-1) + 1;
  }
}
