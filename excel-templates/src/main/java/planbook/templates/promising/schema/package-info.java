/**
 * This package declares the settings and input sheets of a promising workbook.
 *
 * <p>May use {@code io.*}.
 */
package planbook.templates.promising.schema;
