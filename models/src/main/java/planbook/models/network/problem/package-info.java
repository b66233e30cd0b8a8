/**
 * This package defines the network's routes, a design, and the conflicts that rule out any design.
 * Its evaluator checks and costs a design independently of the solver.
 *
 * <p>May use {@code models.network.input}.
 */
package planbook.models.network.problem;
