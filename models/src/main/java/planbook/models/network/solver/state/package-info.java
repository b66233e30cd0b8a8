/**
 * These classes hold what the parts of a search share: mode domains, fixed products, symmetry,
 * solutions and work budgets.
 *
 * <p>May use {@code models.network.input}, {@code models.network.problem} and {@code
 * models.network.solver.pricing}.
 */
package planbook.models.network.solver.state;
