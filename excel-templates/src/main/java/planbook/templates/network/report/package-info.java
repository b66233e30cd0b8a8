/** These classes write a design's KPIs, summary and result sheets. */
package planbook.templates.network.report;
