/**
 * The errors of past forecasts, and the lean and agile segments that follow from them.
 *
 * <p>May use {@code models} and {@code models.copacking.input}.
 */
package planbook.models.copacking.study.quality;
