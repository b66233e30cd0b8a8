package planbook.models.contracts.problem;

/**
 * How one period's order varies, and how well commitments predict orders. The two deviations are 0
 * in the last two periods.
 *
 * @param mean of this period's order
 * @param cv that order's standard deviation over its mean
 * @param deviation the mean distance between what is committed in this period for the last period
 *     but one, and what is then ordered
 * @param deviationOfMinimum the same for that commitment lowered by its downward limit
 * @param lastChange the mean distance between this period's order and the commitment before it
 */
public record OrderPattern(
    double mean, double cv, double deviation, double deviationOfMinimum, double lastChange) {}
