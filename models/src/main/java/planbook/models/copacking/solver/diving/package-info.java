/**
 * The dives that restrict the LP solution step by step until it is a plan.
 *
 * <p>May use {@code models.copacking.input}, {@code models.copacking.problem}, {@code
 * models.copacking.solver.column}, {@code models.copacking.solver.master}, {@code
 * models.copacking.solver.rounding}, {@code models.copacking.solver.simplex} and {@code
 * models.copacking.solver.state}.
 */
package planbook.models.copacking.solver.diving;
