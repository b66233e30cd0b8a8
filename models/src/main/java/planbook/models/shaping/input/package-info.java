/**
 * The input records describe products, components, demand and actions, and the conditions of a
 * solve.
 *
 * <p>May use no other package of Planbook.
 */
package planbook.models.shaping.input;
