/**
 * This package predicts the take-up of offers from a choice model, and generates actions when the
 * planner lists none.
 *
 * <p>May use {@code models}, {@code models.shaping.input.*} and {@code
 * models.shaping.problem.choice}.
 */
package planbook.models.shaping.problem.substitution;
