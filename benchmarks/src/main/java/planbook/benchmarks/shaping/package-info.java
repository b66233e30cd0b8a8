/**
 * The demand shaping benchmark: estimation times and the policies' results.
 *
 * <p>May use {@code benchmarks.measure}, {@code io.*}, {@code templates}, {@code templates.model}
 * and {@code templates.shaping}.
 */
package planbook.benchmarks.shaping;
