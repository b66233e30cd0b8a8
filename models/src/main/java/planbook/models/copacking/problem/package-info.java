/**
 * One week's planning problem, its conflicts, and the evaluator that checks any plan.
 *
 * <p>May use {@code models}, {@code models.copacking.input} and {@code
 * models.copacking.problem.risk}.
 */
package planbook.models.copacking.problem;
