/**
 * Workbook files: the package, the reading of cells, and the writing of sheets and charts.
 *
 * <p>May use {@code io.cells}, {@code io.report} and {@code io.schema}.
 */
package planbook.io.xlsx;
