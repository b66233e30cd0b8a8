/**
 * This package writes the recommendations, imbalances, shaped demand and KPIs of the task shape.
 */
package planbook.templates.shaping.report.shape;
