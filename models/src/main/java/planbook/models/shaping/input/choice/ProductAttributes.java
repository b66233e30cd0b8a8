package planbook.models.shaping.input.choice;

import java.util.List;
import java.util.OptionalInt;

/**
 * The attribute values of the products on sale.
 *
 * @param values by product, then by attribute
 * @param priceAttribute the attribute that a discount lowers, if there is one
 */
public record ProductAttributes(List<List<Double>> values, OptionalInt priceAttribute) {}
