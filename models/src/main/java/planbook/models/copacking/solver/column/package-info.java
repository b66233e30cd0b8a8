/**
 * Schedules as columns of the master problem, with their costs, the shared resources that they use,
 * and the restrictions on them.
 *
 * <p>May use {@code models}, {@code models.copacking.input}, {@code models.copacking.problem} and
 * {@code models.copacking.solver.simplex}.
 */
package planbook.models.copacking.solver.column;
