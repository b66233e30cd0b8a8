/**
 * This package holds the approximate value function of stock, and the linear program that fits one
 * of its curves.
 */
package planbook.models.shaping.solver.value;
