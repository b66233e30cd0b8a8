/**
 * This package discretises demand, and convolves it over several periods.
 *
 * <p>May use {@code models.contracts.input}.
 */
package planbook.models.contracts.solver.demand;
