/**
 * Branch and bound finds the cheapest design, first over the factories' modes and then over the
 * products' factories. A layout is a choice of one mode for each factory.
 *
 * <p>May use {@code models}, {@code models.network.input}, {@code
 * models.network.solver.assignment}, {@code models.network.solver.lagrangian}, {@code
 * models.network.solver.mip}, {@code models.network.solver.pricing} and {@code
 * models.network.solver.state}.
 */
package planbook.models.network.solver;
