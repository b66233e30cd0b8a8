/**
 * This package fits a choice model by maximising its likelihood, and diagnoses fits that fail.
 *
 * <p>May use {@code models}, {@code models.shaping.input.choice}, {@code
 * models.shaping.problem.choice} and {@code models.shaping.solver.likelihood}.
 */
package planbook.models.shaping.solver.estimation;
