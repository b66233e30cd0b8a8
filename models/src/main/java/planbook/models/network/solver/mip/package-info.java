/**
 * A compact MIP on SCIP solves the small capacitated problems on which branch and bound is slow.
 */
package planbook.models.network.solver.mip;
