/**
 * This package defines the shaping problem, its demand paths and policies. Its evaluator computes
 * and checks every week, independently of the solver.
 *
 * <p>May use {@code models} and {@code models.shaping.input}.
 */
package planbook.models.shaping.problem;
