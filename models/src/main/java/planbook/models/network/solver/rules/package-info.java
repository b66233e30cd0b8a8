/** The rule search finds the volume and CV limits that give the cheapest design. */
package planbook.models.network.solver.rules;
