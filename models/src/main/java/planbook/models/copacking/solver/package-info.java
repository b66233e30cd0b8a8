/**
 * The entry to the solver, which runs column generation, dives and branch-and-price in turn.
 *
 * <p>May use {@code models}, {@code models.copacking.input}, {@code models.copacking.problem},
 * {@code models.copacking.solver.branching}, {@code models.copacking.solver.column}, {@code
 * models.copacking.solver.diving}, {@code models.copacking.solver.improvement}, {@code
 * models.copacking.solver.master}, {@code models.copacking.solver.pricing}, {@code
 * models.copacking.solver.rounding}, {@code models.copacking.solver.simplex} and {@code
 * models.copacking.solver.state}.
 */
package planbook.models.copacking.solver;
