/**
 * This package solves the linear programs of the policy, with warm starts.
 *
 * <p>May use {@code models.ortools}.
 */
package planbook.models.shaping.solver.lp;
