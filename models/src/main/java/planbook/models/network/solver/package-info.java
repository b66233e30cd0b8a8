/**
 * Branch and bound finds the cheapest design, first over the factories' modes and then over the
 * products' factories. A layout is a choice of one mode for each factory.
 */
package planbook.models.network.solver;
