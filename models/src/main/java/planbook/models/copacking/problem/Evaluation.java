package planbook.models.copacking.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * What a plan costs and does, recomputed from the input.
 *
 * @param faults the rules it breaks; empty for a feasible plan
 * @param stock by product and week
 * @param loads in shifts, by site and week
 * @param fillRate the share of the demanded volume that is served in its week
 */
public record Evaluation(
    Map<CostPart, Double> costs,
    List<String> faults,
    List<List<StockWeek>> stock,
    double[][] loads,
    Map<TechnologyWeek, Double> technologyLoads,
    double fillRate) {

  /** The shifts of one technology at a site in a week are limited together. */
  public record TechnologyWeek(int site, String technology, int week) {}

  public double cost(CostPart part) {
    return costs.getOrDefault(part, 0.0);
  }

  public double totalCost() {
    return Arrays.stream(CostPart.values()).mapToDouble(this::cost).sum();
  }

  public double technologyLoad(int site, String technology, int week) {
    return technologyLoads.getOrDefault(new TechnologyWeek(site, technology, week), 0.0);
  }
}
