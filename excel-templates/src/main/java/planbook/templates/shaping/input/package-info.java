/** This package checks the tables and maps them to a portfolio and its actions. */
package planbook.templates.shaping.input;
