/**
 * The dives that restrict the LP solution step by step until it is a plan.
 *
 * <p>May use {@code models}, {@code models.copacking.problem}, {@code
 * models.copacking.solver.column}, {@code models.copacking.solver.master}, {@code
 * models.copacking.solver.rounding} and {@code models.copacking.solver.state}.
 */
package planbook.models.copacking.solver.diving;
