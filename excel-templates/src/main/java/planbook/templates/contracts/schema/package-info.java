/**
 * This package declares the settings and input sheets of a contracts workbook.
 *
 * <p>May use {@code io.*}, {@code models.contracts.input} and {@code templates.model}.
 */
package planbook.templates.contracts.schema;
