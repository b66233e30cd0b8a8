package planbook.models.shaping.input;

/**
 * The customers of one type whose first choice is one product.
 *
 * @param forecast their expected demand in each week
 */
public record Segment(int customerType, int product, double[] forecast) {}
