/**
 * These classes hold what the parts of a search share: mode domains, fixed products, symmetry,
 * solutions and work budgets.
 */
package planbook.models.network.solver.state;
