package planbook.models.copacking.study.cycle;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import planbook.models.copacking.problem.CostPart;

/**
 * The costs and the service level of one or more weeks.
 *
 * @param parts of which {@link CostPart#LOST_SALES} is the missed revenue
 * @param excess the cost of stock that is left without demand
 * @param demanded in volume, as is what was lost or late
 */
public record CostSummary(
    Map<CostPart, Double> parts, double excess, double demanded, double lost) {
  public static final CostSummary EMPTY = new CostSummary(Map.of(), 0, 0, 0);

  public double cost(CostPart part) {
    return parts.getOrDefault(part, 0.0);
  }

  /** Whether the part can arise at all. */
  public boolean has(CostPart part) {
    return parts.containsKey(part);
  }

  public double missedRevenue() {
    return cost(CostPart.LOST_SALES);
  }

  /** All costs and the missed revenue. */
  public double total() {
    return Arrays.stream(CostPart.values()).mapToDouble(this::cost).sum() + excess;
  }

  public double realisedCost() {
    return total() - missedRevenue();
  }

  public double fillRate() {
    return demanded == 0 ? 1 : 1 - lost / demanded;
  }

  public CostSummary plus(CostSummary other) {
    return new CostSummary(
        byPart(other, part -> cost(part) + other.cost(part)),
        excess + other.excess,
        demanded + other.demanded,
        lost + other.lost);
  }

  public CostSummary times(double factor) {
    return new CostSummary(
        byPart(this, part -> factor * cost(part)),
        factor * excess,
        factor * demanded,
        factor * lost);
  }

  private Map<CostPart, Double> byPart(CostSummary other, ToDoubleFunction<CostPart> cost) {
    Map<CostPart, Double> costs = new EnumMap<>(CostPart.class);
    Arrays.stream(CostPart.values())
        .filter(part -> has(part) || other.has(part))
        .forEach(part -> costs.put(part, cost.applyAsDouble(part)));
    return costs;
  }
}
