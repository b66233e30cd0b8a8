/**
 * These classes assign products to the capacitated factories of one layout. They solve the
 * transportation problem, and round its solution by diving.
 */
package planbook.models.network.solver.assignment;
