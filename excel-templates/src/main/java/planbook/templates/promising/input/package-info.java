/**
 * This package checks the tables across cells and sheets, and maps them to each product's input.
 */
package planbook.templates.promising.input;
