/**
 * The benchmark of the daemon's response times and throughput.
 *
 * <p>May use {@code benchmarks.measure}, {@code daemon.wire} and {@code io.*}.
 */
package planbook.benchmarks.daemon;
