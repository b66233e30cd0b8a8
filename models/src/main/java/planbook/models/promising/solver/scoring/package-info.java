/**
 * This package scores customers by forecast accuracy, lead time and profit, and groups them into
 * ranked segments.
 */
package planbook.models.promising.solver.scoring;
