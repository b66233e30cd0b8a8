/** This package minimises a smooth convex function within bounds, by damped BFGS. */
package planbook.models.contracts.solver.bfgs;
