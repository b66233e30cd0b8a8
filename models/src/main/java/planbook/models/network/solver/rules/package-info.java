/**
 * The rule search finds the volume and CV limits that give the cheapest design.
 *
 * <p>May use {@code models}, {@code models.network.input}, {@code models.network.solver}, {@code
 * models.network.solver.assignment}, {@code models.network.solver.pricing} and {@code
 * models.network.solver.state}.
 */
package planbook.models.network.solver.rules;
