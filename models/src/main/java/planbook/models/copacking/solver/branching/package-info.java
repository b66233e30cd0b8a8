/** The branch-and-price search, which raises the lower bound. */
package planbook.models.copacking.solver.branching;
