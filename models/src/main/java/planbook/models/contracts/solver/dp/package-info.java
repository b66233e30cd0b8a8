/**
 * This dynamic program over a grid of stock gives the base-stock levels, the cost and its gradient
 * for a zero-lead-time contract.
 */
package planbook.models.contracts.solver.dp;
