package planbook.models.shaping.result;

import java.util.List;
import planbook.models.shaping.problem.ActionShare;
import planbook.models.shaping.problem.Totals;

/**
 * One week of a plan. Demand and balance assume that the forecast comes true; the other figures are
 * means over the demand paths.
 *
 * @param demand by product, after shaping
 * @param balance by component: stock plus supply, minus what the demand would use
 * @param sales by product
 * @param lost by product
 * @param shortageChance by component
 */
public record ProjectedWeek(
    List<ActionShare> shares,
    double[] demand,
    double[] balance,
    double[] sales,
    double[] lost,
    double[] shortageChance,
    Totals totals) {}
