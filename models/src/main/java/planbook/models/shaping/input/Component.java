package planbook.models.shaping.input;

/**
 * Something that is bought and stocked.
 *
 * @param stock on hand before the current week's supply
 * @param holdingCost for each unit left at the end of a week
 * @param supply what arrives at the start of each week
 */
public record Component(double stock, double holdingCost, double[] supply) {}
