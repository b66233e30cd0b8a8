/**
 * A Lagrangian relaxation, maximised by the volume algorithm, bounds the cost of a set of layouts.
 */
package planbook.models.network.solver.lagrangian;
