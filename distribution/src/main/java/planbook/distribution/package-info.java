/**
 * The writer of the workbooks that the zips come with.
 *
 * <p>May use {@code io.*}, {@code templates} and {@code templates.model}.
 */
package planbook.distribution;
