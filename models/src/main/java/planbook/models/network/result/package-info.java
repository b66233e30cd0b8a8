/**
 * This package holds a design that has passed the evaluator, and the reasons for a result: each
 * product's runner-up route, or the conflict behind an infeasibility.
 *
 * <p>May use {@code models}, {@code models.network.input}, {@code models.network.problem} and
 * {@code models.network.solver.*}.
 */
package planbook.models.network.result;
