/**
 * A compact MIP on SCIP solves the small capacitated problems on which branch and bound is slow.
 *
 * <p>May use {@code models}, {@code models.network.input}, {@code models.network.solver.pricing},
 * {@code models.network.solver.state} and {@code models.ortools}.
 */
package planbook.models.network.solver.mip;
