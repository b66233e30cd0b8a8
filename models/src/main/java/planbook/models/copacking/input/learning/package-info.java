/**
 * The learning of each product's demand distribution from past forecasts and orders.
 *
 * <p>May use {@code models}, {@code models.copacking.input} and {@code
 * models.copacking.input.history}.
 */
package planbook.models.copacking.input.learning;
