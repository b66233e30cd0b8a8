/**
 * The simplex method for the master problem, which goes on from its last basis after any change.
 *
 * <p>May use no other package of Planbook.
 */
package planbook.models.copacking.solver.simplex;
