/**
 * The command line.
 *
 * <p>May use {@code daemon.addin}, {@code daemon.doctor}, {@code daemon.home}, {@code daemon.http},
 * {@code daemon.jobs}, {@code daemon.watch}, {@code daemon.wire}, {@code io.*}, {@code models},
 * {@code templates} and {@code templates.model}.
 */
package planbook.daemon.cli;
