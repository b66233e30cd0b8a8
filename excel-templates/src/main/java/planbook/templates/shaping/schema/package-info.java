/** This package declares the sheets and settings of a demand shaping workbook. */
package planbook.templates.shaping.schema;
