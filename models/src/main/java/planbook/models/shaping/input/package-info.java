/**
 * The input records describe products, components, demand and actions, and the conditions of a
 * solve.
 */
package planbook.models.shaping.input;
