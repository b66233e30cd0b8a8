/**
 * These records describe a part, its demand and costs, the offers for it, and how many demand paths
 * to simulate.
 *
 * <p>May use no other package of Planbook.
 */
package planbook.models.contracts.input;
