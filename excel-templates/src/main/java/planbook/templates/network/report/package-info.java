/**
 * These classes write a design's KPIs, summary and result sheets.
 *
 * <p>May use {@code io.*}, {@code models}, {@code models.network.input}, {@code
 * models.network.problem}, {@code models.network.result}, {@code models.network.study}, {@code
 * templates.model}, {@code templates.network.input} and {@code templates.network.schema}.
 */
package planbook.templates.network.report;
