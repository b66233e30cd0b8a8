/**
 * This package writes the coefficients and KPIs of the task estimate.
 *
 * <p>May use {@code io.*}, {@code models.shaping.input.choice}, {@code
 * models.shaping.problem.choice}, {@code models.shaping.solver.estimation}, {@code templates.model}
 * and {@code templates.shaping.input.choice}.
 */
package planbook.templates.shaping.report.estimate;
