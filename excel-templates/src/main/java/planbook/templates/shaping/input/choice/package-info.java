/**
 * This package checks the order history, maps it to each customer type's choices, and fits them.
 *
 * <p>May use {@code io.*}, {@code models}, {@code models.shaping.input.choice}, {@code
 * models.shaping.problem.choice}, {@code models.shaping.solver.estimation}, {@code templates.model}
 * and {@code templates.shaping.schema}.
 */
package planbook.templates.shaping.input.choice;
