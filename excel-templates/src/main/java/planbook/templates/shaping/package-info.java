/**
 * This package offers demand shaping as a workbook model, with its tasks and its sample.
 *
 * <p>May use {@code io.*}, {@code templates.model}, {@code templates.shaping.sample}, {@code
 * templates.shaping.schema} and {@code templates.shaping.task}.
 */
package planbook.templates.shaping;
