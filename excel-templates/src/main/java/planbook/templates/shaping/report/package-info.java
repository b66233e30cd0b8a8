/** The result sheets and KPIs are in one sub-package for each task. */
package planbook.templates.shaping.report;
