/**
 * These classes declare the sheets and settings of a network workbook, and the value type of a
 * sales period.
 *
 * <p>May use {@code io.*} and {@code templates.model}.
 */
package planbook.templates.network.schema;
