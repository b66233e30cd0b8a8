/**
 * This package holds the ordering policies, the plans that they follow, and the lower bound on
 * their cost.
 *
 * <p>May use {@code models.contracts.input}, {@code models.contracts.problem}, {@code
 * models.contracts.solver.bfgs}, {@code models.contracts.solver.demand} and {@code
 * models.contracts.solver.dp}.
 */
package planbook.models.contracts.solver;
