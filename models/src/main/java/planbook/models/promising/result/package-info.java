/**
 * The order book holds a product's checked promises, the causes of each shortfall, and the supply
 * that is left.
 *
 * <p>May use {@code models}, {@code models.promising.input}, {@code models.promising.problem} and
 * {@code models.promising.solver.*}.
 */
package planbook.models.promising.result;
