/**
 * Cells, their addresses, problems with them, and how names are compared.
 *
 * <p>May use no other package of Planbook.
 */
package planbook.io.cells;
