/**
 * The loading of the native solvers, and the ways to run them.
 *
 * <p>May use no other package of Planbook.
 */
package planbook.models.ortools;
