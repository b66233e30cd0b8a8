/**
 * The declarations of sheets and settings, and the types of their values.
 *
 * <p>May use {@code io.cells}.
 */
package planbook.io.schema;
