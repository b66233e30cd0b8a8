/** This package writes the coefficients and KPIs of the task estimate. */
package planbook.templates.shaping.report.estimate;
