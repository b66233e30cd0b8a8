/**
 * This package builds the result sheets, KPIs and summaries of offers, flexibility and revisions.
 *
 * <p>May use {@code io.*}, {@code models.contracts.input}, {@code models.contracts.problem}, {@code
 * models.contracts.result}, {@code models.contracts.study}, {@code templates.contracts.input},
 * {@code templates.contracts.schema} and {@code templates.model}.
 */
package planbook.templates.contracts.report;
