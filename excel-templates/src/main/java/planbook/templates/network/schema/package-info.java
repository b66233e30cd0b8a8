/**
 * These classes declare the sheets and settings of a network workbook, and the value type of a
 * sales period.
 */
package planbook.templates.network.schema;
