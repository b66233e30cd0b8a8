/**
 * This package declares the settings and input sheets of a contracts workbook.
 *
 * <p>May use {@code io.*} and {@code models.contracts.input}.
 */
package planbook.templates.contracts.schema;
