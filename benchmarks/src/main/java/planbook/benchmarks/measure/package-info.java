/**
 * What all benchmarks share: timed processes, a running daemon and the printed tables.
 *
 * <p>May use {@code daemon.home} and {@code daemon.wire}.
 */
package planbook.benchmarks.measure;
