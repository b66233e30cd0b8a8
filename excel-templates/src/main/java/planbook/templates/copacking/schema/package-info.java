/**
 * The declarations of a co-packing workbook's sheets and settings.
 *
 * <p>May use {@code io.*}, {@code models.copacking.input} and {@code templates.model}.
 */
package planbook.templates.copacking.schema;
