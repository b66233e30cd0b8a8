/**
 * This package chooses one week's actions for a given value function, by a linear program with
 * column generation.
 */
package planbook.models.shaping.solver.greedy;
