/**
 * This package generates the synthetic sample workbook: a year of one part's demand and three
 * offers.
 *
 * <p>May use {@code io.*}, {@code templates.contracts.schema} and {@code templates.model}.
 */
package planbook.templates.contracts.sample;
