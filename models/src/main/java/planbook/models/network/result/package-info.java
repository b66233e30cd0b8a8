/**
 * This package holds a design that has passed the evaluator, and the reasons for a result: each
 * product's runner-up route, or the conflict behind an infeasibility.
 */
package planbook.models.network.result;
