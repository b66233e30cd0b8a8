/** This package writes the policy comparisons and KPIs of the task simulate. */
package planbook.templates.shaping.report.simulate;
