/**
 * The synthetic co-packing sample.
 *
 * <p>May use {@code io.*}, {@code templates.copacking.schema} and {@code templates.model}.
 */
package planbook.templates.copacking.sample;
