/**
 * Pricing costs each route with its best safety stock, and tabulates each product's cost in each
 * mode.
 *
 * <p>May use {@code models.network.input} and {@code models.network.problem}.
 */
package planbook.models.network.solver.pricing;
