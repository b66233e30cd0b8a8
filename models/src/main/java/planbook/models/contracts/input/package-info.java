/**
 * These records describe a part, its demand and costs, the offers for it, and how many demand paths
 * to simulate.
 */
package planbook.models.contracts.input;
