/**
 * This package allocates supply to reservations and forecasts by a min-cost flow over the weeks.
 */
package planbook.models.promising.solver.allocation;
