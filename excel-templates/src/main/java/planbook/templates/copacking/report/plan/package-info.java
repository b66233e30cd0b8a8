/**
 * The result sheets and KPIs of the weekly plan.
 *
 * <p>May use {@code io.*}, {@code models}, {@code models.copacking.input.*}, {@code
 * models.copacking.problem}, {@code models.copacking.result}, {@code templates.copacking.input},
 * {@code templates.copacking.schema} and {@code templates.model}.
 */
package planbook.templates.copacking.report.plan;
