/**
 * The benchmark of reading and writing large workbooks.
 *
 * <p>May use {@code benchmarks.measure}, {@code daemon.wire}, {@code io.*}, {@code
 * templates.copacking.schema} and {@code templates.model}.
 */
package planbook.benchmarks.workbooks;
