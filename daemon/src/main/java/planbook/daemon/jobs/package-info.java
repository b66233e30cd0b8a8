/**
 * The bounded job queue, and the daemon's end of the processes that solve.
 *
 * <p>May use {@code daemon.home}, {@code daemon.wire}, {@code daemon.worker} and {@code io.*}.
 */
package planbook.daemon.jobs;
