package planbook.models.promising.input;

import java.util.OptionalDouble;

/**
 * A customer's terms for one product.
 *
 * @param profit per unit
 * @param accuracy replaces what history says
 * @param leadTime in weeks; replaces what history says
 * @param listed named for this product, and so scored even before its first forecast or order
 */
public record Customer(
    String name, double profit, OptionalDouble accuracy, OptionalDouble leadTime, boolean listed) {}
