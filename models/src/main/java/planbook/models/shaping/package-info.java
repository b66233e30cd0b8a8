/**
 * Demand shaping decides which customers to offer which other product, at what discount, so that
 * demand fits the supply of components.
 */
package planbook.models.shaping;
