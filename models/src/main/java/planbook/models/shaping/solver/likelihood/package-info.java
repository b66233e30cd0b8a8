/**
 * This package computes the simulated log-likelihood of a choice history, and its derivatives.
 *
 * <p>May use {@code models}, {@code models.shaping.input.choice} and {@code
 * models.shaping.problem.choice}.
 */
package planbook.models.shaping.solver.likelihood;
