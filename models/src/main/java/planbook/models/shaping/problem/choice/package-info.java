/**
 * This package defines the mixed logit and the draws that simulate it. Its evaluator recomputes a
 * log-likelihood independently of the estimator.
 */
package planbook.models.shaping.problem.choice;
