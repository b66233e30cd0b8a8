/**
 * The command that runs a benchmark by its name.
 *
 * <p>May use {@code benchmarks.contracts}, {@code benchmarks.copacking}, {@code benchmarks.daemon},
 * {@code benchmarks.network}, {@code benchmarks.promising}, {@code benchmarks.shaping} and {@code
 * benchmarks.workbooks}.
 */
package planbook.benchmarks;
