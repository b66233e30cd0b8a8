package planbook.models.shaping.result;

import java.util.List;
import planbook.models.shaping.problem.ActionShare;
import planbook.models.shaping.problem.Totals;

/**
 * One week of a plan. Demand and balance are what the forecast gives; the rest are means over the
 * futures.
 *
 * @param demand by product, after shaping
 * @param balance by component: stock and supply less the use that demand asks for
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
