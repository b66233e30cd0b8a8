/**
 * This package trains the approximate policy, by alternating simulation with an approximate linear
 * program.
 *
 * <p>May use {@code models}, {@code models.shaping.input}, {@code models.shaping.problem}, {@code
 * models.shaping.solver.greedy} and {@code models.shaping.solver.value}.
 */
package planbook.models.shaping.solver;
