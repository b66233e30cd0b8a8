/**
 * What was known about each product's demand in each past week, with forecasts made from sales.
 *
 * <p>May use {@code models} and {@code models.copacking.input}.
 */
package planbook.models.copacking.input.history;
