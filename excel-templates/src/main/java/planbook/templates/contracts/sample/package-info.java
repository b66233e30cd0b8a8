/**
 * This package generates the synthetic sample workbook: a year of one part's demand and three
 * offers.
 */
package planbook.templates.contracts.sample;
