/**
 * Demand shaping decides which customers to offer which other product, at what discount, so that
 * demand fits the supply of components.
 *
 * <p>May use no other package of Planbook.
 */
package planbook.models.shaping;
