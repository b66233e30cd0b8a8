/**
 * This package minimises a smooth convex function within bounds, by damped BFGS.
 *
 * <p>May use no other package of Planbook.
 */
package planbook.models.contracts.solver.bfgs;
