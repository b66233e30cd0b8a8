/**
 * The result sheets and KPIs of a backtest.
 *
 * <p>May use {@code io.*}, {@code models}, {@code models.copacking.input}, {@code
 * models.copacking.problem}, {@code models.copacking.result}, {@code models.copacking.study.*},
 * {@code templates.copacking.input}, {@code templates.copacking.report.cycle}, {@code
 * templates.copacking.report.plan} and {@code templates.model}.
 */
package planbook.templates.copacking.report.backtest;
