package planbook.models.shaping.input.choice;

import java.util.List;
import java.util.OptionalInt;

/**
 * The products as customers see them.
 *
 * @param values of each product's attributes
 * @param priceAttribute the attribute that a discount lowers, if there is one
 */
public record ProductAttributes(List<List<Double>> values, OptionalInt priceAttribute) {}
