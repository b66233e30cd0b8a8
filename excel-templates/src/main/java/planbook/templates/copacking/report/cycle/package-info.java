/**
 * The result sheets and KPIs of releasing and closing a week.
 *
 * <p>May use {@code io.*}, {@code models}, {@code models.copacking.input}, {@code
 * models.copacking.problem}, {@code models.copacking.result}, {@code models.copacking.study.cycle},
 * {@code templates.copacking.input}, {@code templates.copacking.report.plan}, {@code
 * templates.copacking.schema} and {@code templates.model}.
 */
package planbook.templates.copacking.report.cycle;
