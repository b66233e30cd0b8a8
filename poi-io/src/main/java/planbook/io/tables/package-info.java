/**
 * The reading of cells as typed tables, their variation for scenarios, and edits to them.
 *
 * <p>May use {@code io.cells}, {@code io.report} and {@code io.schema}.
 */
package planbook.io.tables;
