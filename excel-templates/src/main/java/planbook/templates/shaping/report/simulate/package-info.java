/**
 * This package writes the policy comparisons and KPIs of the task simulate.
 *
 * <p>May use {@code io.*}, {@code models}, {@code models.shaping.input}, {@code
 * models.shaping.problem}, {@code models.shaping.study} and {@code templates.model}.
 */
package planbook.templates.shaping.report.simulate;
