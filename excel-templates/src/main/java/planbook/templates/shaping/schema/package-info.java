/**
 * This package declares the sheets and settings of a demand shaping workbook.
 *
 * <p>May use {@code io.*} and {@code templates.model}.
 */
package planbook.templates.shaping.schema;
