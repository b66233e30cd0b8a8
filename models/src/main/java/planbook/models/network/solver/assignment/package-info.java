/**
 * These classes assign products to the capacitated factories of one layout. They solve the
 * transportation problem, and round its solution by diving.
 *
 * <p>May use {@code models.network.input}, {@code models.network.solver.pricing} and {@code
 * models.network.solver.state}.
 */
package planbook.models.network.solver.assignment;
