package planbook.models.promising.solver.scoring;

import java.util.OptionalDouble;

/**
 * A customer's forecast accuracy, lead time and profit, from which it is scored.
 *
 * @param leadTime in weeks; empty without orders to tell it from
 * @param weeksJudged the weeks of forecasts behind the accuracy
 * @param ordersSeen the orders behind the lead time
 */
public record CustomerProfile(
    int customer,
    double accuracy,
    OptionalDouble leadTime,
    double profit,
    int weeksJudged,
    int ordersSeen) {}
