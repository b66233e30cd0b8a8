package planbook.models.promising.score;

import java.util.OptionalDouble;

/**
 * How a customer has forecast and ordered.
 *
 * @param leadTime in weeks; empty without orders to tell it from
 * @param weeksJudged the weeks of forecasts behind the accuracy
 * @param ordersSeen the orders behind the lead time
 */
public record Conduct(
    int customer,
    double accuracy,
    OptionalDouble leadTime,
    double profit,
    int weeksJudged,
    int ordersSeen) {}
