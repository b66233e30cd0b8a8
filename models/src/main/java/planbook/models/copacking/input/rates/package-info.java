/**
 * The estimate of a product's price and speed at other sites from those at one.
 *
 * <p>May use no other package of Planbook.
 */
package planbook.models.copacking.input.rates;
