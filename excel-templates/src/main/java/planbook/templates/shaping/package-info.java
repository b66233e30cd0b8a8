/** This package offers demand shaping as a workbook model, with its tasks and its sample. */
package planbook.templates.shaping;
