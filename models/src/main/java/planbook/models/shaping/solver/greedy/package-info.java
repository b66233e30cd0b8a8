/**
 * This package chooses one week's actions for a given value function, by a linear program with
 * column generation.
 *
 * <p>May use {@code models.ortools}, {@code models.shaping.input}, {@code models.shaping.problem},
 * {@code models.shaping.solver.lp} and {@code models.shaping.solver.value}.
 */
package planbook.models.shaping.solver.greedy;
