/**
 * Pricing costs each route with its best safety stock, and tabulates each product's cost in each
 * mode.
 */
package planbook.models.network.solver.pricing;
