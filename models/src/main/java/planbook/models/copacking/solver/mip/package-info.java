/**
 * The compact MIP that closes the gap on small problems.
 *
 * <p>May use {@code models}, {@code models.copacking.input}, {@code models.copacking.problem},
 * {@code models.copacking.solver.column}, {@code models.copacking.solver.master}, {@code
 * models.copacking.solver.rounding}, {@code models.copacking.solver.state} and {@code
 * models.ortools}.
 */
package planbook.models.copacking.solver.mip;
