/**
 * This package checks the tables and maps them to a portfolio and its actions.
 *
 * <p>May use {@code io.*}, {@code models}, {@code models.shaping.input.*}, {@code
 * models.shaping.problem.*}, {@code models.shaping.solver.estimation}, {@code templates.model},
 * {@code templates.shaping.input.choice} and {@code templates.shaping.schema}.
 */
package planbook.templates.shaping.input;
