/**
 * Result sheets, charts and edits to input sheets, as data.
 *
 * <p>May use {@code io.cells} and {@code io.schema}.
 */
package planbook.io.report;
