/**
 * The entry to the solver, which runs column generation, dives and the exact finish in turn.
 *
 * <p>May use {@code models}, {@code models.copacking.problem}, {@code
 * models.copacking.solver.column}, {@code models.copacking.solver.diving}, {@code
 * models.copacking.solver.mip}, {@code models.copacking.solver.state} and {@code models.ortools}.
 */
package planbook.models.copacking.solver;
