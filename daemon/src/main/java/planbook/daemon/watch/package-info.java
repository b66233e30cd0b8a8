/**
 * The watched folder, whose workbooks are solved when they are saved.
 *
 * <p>May use {@code daemon.jobs}, {@code daemon.wire}, {@code daemon.worker}, {@code io.*} and
 * {@code templates.model}.
 */
package planbook.daemon.watch;
