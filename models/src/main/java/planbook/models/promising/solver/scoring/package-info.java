/**
 * This package scores customers by forecast accuracy, lead time and profit, and groups them into
 * ranked segments.
 *
 * <p>May use {@code models}, {@code models.promising.input} and {@code models.promising.problem}.
 */
package planbook.models.promising.solver.scoring;
