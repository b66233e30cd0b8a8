/** The searches that improve a plan by solving a part of it anew. */
package planbook.models.copacking.solver.improvement;
