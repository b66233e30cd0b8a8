/**
 * One week's planning problem, its conflicts, and the evaluator that checks any plan.
 *
 * <p>May use {@code models} and {@code models.copacking.input}.
 */
package planbook.models.copacking.problem;
