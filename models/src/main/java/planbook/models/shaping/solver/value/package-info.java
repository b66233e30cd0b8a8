/**
 * This package holds the approximate value function of stock, and the linear program that fits one
 * of its curves.
 *
 * <p>May use {@code models.ortools}, {@code models.shaping.input}, {@code models.shaping.problem}
 * and {@code models.shaping.solver.lp}.
 */
package planbook.models.shaping.solver.value;
