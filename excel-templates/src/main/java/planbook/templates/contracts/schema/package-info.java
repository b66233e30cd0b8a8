/** This package declares the settings and input sheets of a contracts workbook. */
package planbook.templates.contracts.schema;
