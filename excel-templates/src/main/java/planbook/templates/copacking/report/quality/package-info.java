/**
 * The result sheets and KPIs on the quality of forecasts.
 *
 * <p>May use {@code io.*}, {@code models.copacking.study.quality}, {@code
 * templates.copacking.input}, {@code templates.copacking.schema} and {@code templates.model}.
 */
package planbook.templates.copacking.report.quality;
