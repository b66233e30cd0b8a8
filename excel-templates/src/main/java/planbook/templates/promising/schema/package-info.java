/** This package declares the settings and input sheets of a promising workbook. */
package planbook.templates.promising.schema;
