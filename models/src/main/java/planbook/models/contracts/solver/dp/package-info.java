/**
 * This dynamic program over a grid of stock gives the base-stock levels, the cost and its gradient
 * for a zero-lead-time contract.
 *
 * <p>May use {@code models.contracts.input}, {@code models.contracts.problem}, {@code
 * models.contracts.solver.bfgs} and {@code models.contracts.solver.demand}.
 */
package planbook.models.contracts.solver.dp;
