/**
 * These classes check a workbook's tables and map them to the model's input. They also word the
 * notes and conflicts in the workbook's own names.
 */
package planbook.templates.network.input;
