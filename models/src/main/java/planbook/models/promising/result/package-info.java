/**
 * The order book holds a product's checked promises, the causes of each shortfall, and the supply
 * that is left.
 */
package planbook.models.promising.result;
