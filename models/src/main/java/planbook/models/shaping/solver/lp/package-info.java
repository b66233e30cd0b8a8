/** This package solves the linear programs of the policy, with warm starts. */
package planbook.models.shaping.solver.lp;
