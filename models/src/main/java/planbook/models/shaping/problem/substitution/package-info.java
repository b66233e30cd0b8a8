/**
 * This package predicts the take-up of offers from a choice model, and generates actions when the
 * planner lists none.
 */
package planbook.models.shaping.problem.substitution;
