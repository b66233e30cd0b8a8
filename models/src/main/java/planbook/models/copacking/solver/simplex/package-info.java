/**
 * The simplex method for the master problem, which goes on from its last basis after any change.
 */
package planbook.models.copacking.solver.simplex;
