/**
 * The dynamic program that finds a product's cheapest schedule at given prices of the shared
 * resources.
 *
 * <p>May use {@code models}, {@code models.copacking.input}, {@code models.copacking.problem},
 * {@code models.copacking.solver.column}, {@code models.copacking.solver.simplex} and {@code
 * models.copacking.solver.state}.
 */
package planbook.models.copacking.solver.pricing;
