/**
 * This package declares the settings and input sheets of a promising workbook.
 *
 * <p>May use {@code io.*} and {@code templates.model}.
 */
package planbook.templates.promising.schema;
