/**
 * This package builds the result sheets, KPIs and summaries of promises, quotes and backtests.
 *
 * <p>May use {@code io.*}, {@code models}, {@code models.promising.input}, {@code
 * models.promising.problem}, {@code models.promising.result}, {@code models.promising.solver.*},
 * {@code models.promising.study}, {@code templates.model}, {@code templates.promising.input} and
 * {@code templates.promising.schema}.
 */
package planbook.templates.promising.report;
