/**
 * This package builds the result sheets, KPIs and summaries of offers, flexibility and revisions.
 */
package planbook.templates.contracts.report;
