package planbook.models.shaping.problem;

/**
 * A checked week.
 *
 * @param demand by product, after shaping
 * @param sales by product
 * @param closingStock by component
 */
public record Evaluation(double[] demand, double[] sales, double[] closingStock, Totals totals) {}
