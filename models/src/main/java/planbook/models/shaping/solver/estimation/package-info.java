/** This package fits a choice model by maximising its likelihood, and diagnoses fits that fail. */
package planbook.models.shaping.solver.estimation;
