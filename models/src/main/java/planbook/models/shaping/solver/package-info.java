/**
 * This package trains the approximate policy, by alternating simulation with an approximate linear
 * program.
 */
package planbook.models.shaping.solver;
