/** This package builds the result sheets, KPIs and summaries of promises, quotes and backtests. */
package planbook.templates.promising.report;
