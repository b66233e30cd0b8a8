/**
 * These classes generate the sample workbook, and networks of other sizes for the benchmarks.
 *
 * <p>May use {@code io.*}, {@code templates.model} and {@code templates.network.schema}.
 */
package planbook.templates.network.sample;
