/**
 * This package allocates supply to reservations and forecasts by a min-cost flow over the weeks.
 *
 * <p>May use {@code models}, {@code models.promising.input}, {@code models.promising.problem} and
 * {@code models.promising.solver.scoring}.
 */
package planbook.models.promising.solver.allocation;
