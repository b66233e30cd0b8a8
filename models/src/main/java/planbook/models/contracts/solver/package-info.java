/**
 * This package holds the ordering policies, the plans that they follow, and the lower bound on
 * their cost.
 */
package planbook.models.contracts.solver;
