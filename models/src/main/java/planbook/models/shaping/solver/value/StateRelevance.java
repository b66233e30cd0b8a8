package planbook.models.shaping.solver.value;

/**
 * The state-relevance weights of a component's stock levels in one week. They peak at the simulated
 * mean stock, and are positive everywhere, since a better policy will visit other levels.
 */
public record StateRelevance(double usualStock, double spread) {
  double of(double stock) {
    double distance = (stock - usualStock) / spread;
    return 1e-3 + 1 / (1 + distance * distance);
  }
}
