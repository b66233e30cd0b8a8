/**
 * Schedules as columns of the master problem, with their costs and capacity rows.
 *
 * <p>May use {@code models}, {@code models.copacking.input}, {@code models.copacking.problem} and
 * {@code models.copacking.solver.simplex}.
 */
package planbook.models.copacking.solver.column;
