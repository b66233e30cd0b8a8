/**
 * Backups, locks and the atomic replacement of a file.
 *
 * <p>May use {@code io.cells}, {@code io.report} and {@code io.xlsx}.
 */
package planbook.io.files;
