/**
 * The processes that solve jobs and answer enquiries for the daemon.
 *
 * <p>May use {@code daemon.wire}, {@code io.*}, {@code models}, {@code models.ortools}, {@code
 * templates} and {@code templates.model}.
 */
package planbook.daemon.worker;
