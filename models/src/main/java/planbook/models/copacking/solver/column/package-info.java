/**
 * Schedules as columns of the master problem, with their costs and capacity rows.
 *
 * <p>May use {@code models}, {@code models.copacking.input} and {@code models.copacking.problem}.
 */
package planbook.models.copacking.solver.column;
