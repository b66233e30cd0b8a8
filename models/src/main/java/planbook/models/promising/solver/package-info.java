/**
 * This package promises orders one at a time from an allocation, and tracks the supply that is
 * still available to promise.
 *
 * <p>May use {@code models}, {@code models.promising.input}, {@code models.promising.problem},
 * {@code models.promising.solver.allocation} and {@code models.promising.solver.scoring}.
 */
package planbook.models.promising.solver;
