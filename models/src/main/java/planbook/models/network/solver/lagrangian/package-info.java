/**
 * A Lagrangian relaxation, maximised by the volume algorithm, bounds the cost of a set of layouts.
 *
 * <p>May use {@code models.network.input}, {@code models.network.solver.pricing} and {@code
 * models.network.solver.state}.
 */
package planbook.models.network.solver.lagrangian;
