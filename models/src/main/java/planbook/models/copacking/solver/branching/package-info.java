/**
 * The branch-and-price search, which raises the lower bound.
 *
 * <p>May use {@code models.copacking.input}, {@code models.copacking.problem}, {@code
 * models.copacking.solver.column}, {@code models.copacking.solver.diving}, {@code
 * models.copacking.solver.master}, {@code models.copacking.solver.rounding}, {@code
 * models.copacking.solver.simplex} and {@code models.copacking.solver.state}.
 */
package planbook.models.copacking.solver.branching;
