/**
 * This package defines the mixed logit and the draws that simulate it. Its evaluator recomputes a
 * log-likelihood independently of the estimator.
 *
 * <p>May use {@code models.shaping.input.choice}.
 */
package planbook.models.shaping.problem.choice;
