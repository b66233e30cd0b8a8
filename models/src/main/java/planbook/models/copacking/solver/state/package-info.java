/**
 * What all steps of a solve share: the deadline, the incumbent and the lower bound.
 *
 * <p>May use {@code models}, {@code models.copacking.input}, {@code models.copacking.problem} and
 * {@code models.copacking.solver.column}.
 */
package planbook.models.copacking.solver.state;
