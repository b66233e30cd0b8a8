/**
 * Rounding, the repair of materials and loads, and local search, which make a feasible plan of an
 * LP solution.
 *
 * <p>May use {@code models.copacking.input}, {@code models.copacking.problem}, {@code
 * models.copacking.solver.column}, {@code models.copacking.solver.master}, {@code
 * models.copacking.solver.pricing}, {@code models.copacking.solver.simplex} and {@code
 * models.copacking.solver.state}.
 */
package planbook.models.copacking.solver.rounding;
