/**
 * The result sheets and KPIs of estimated rates.
 *
 * <p>May use {@code io.*}, {@code models.copacking.input.rates}, {@code templates.copacking.input},
 * {@code templates.copacking.schema} and {@code templates.model}.
 */
package planbook.templates.copacking.report.rates;
