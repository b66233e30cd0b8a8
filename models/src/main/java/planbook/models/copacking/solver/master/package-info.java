/**
 * The restricted master problem and the column generation around it.
 *
 * <p>May use {@code models.copacking.input}, {@code models.copacking.problem}, {@code
 * models.copacking.solver.column}, {@code models.copacking.solver.pricing}, {@code
 * models.copacking.solver.simplex} and {@code models.copacking.solver.state}.
 */
package planbook.models.copacking.solver.master;
