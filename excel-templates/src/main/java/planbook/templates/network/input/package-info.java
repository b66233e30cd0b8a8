/**
 * These classes check a workbook's tables and map them to the model's input. They also word the
 * notes and conflicts in the workbook's own names.
 *
 * <p>May use {@code io.*}, {@code models.network.input}, {@code models.network.problem}, {@code
 * templates.model} and {@code templates.network.schema}.
 */
package planbook.templates.network.input;
