package planbook.models.shaping.solver.value;

/**
 * How much each stock level of a component matters in a week: most around the stock that was met in
 * simulation, and a little everywhere, since a better policy will meet other levels.
 */
public record StateRelevance(double usualStock, double spread) {
  double of(double stock) {
    double distance = (stock - usualStock) / spread;
    return 1e-3 + 1 / (1 + distance * distance);
  }
}
