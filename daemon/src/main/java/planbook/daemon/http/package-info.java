/**
 * The HTTP server, with its guards and routes.
 *
 * <p>May use {@code daemon.addin}, {@code daemon.home}, {@code daemon.jobs}, {@code daemon.wire},
 * {@code daemon.worker}, {@code io.*}, {@code templates} and {@code templates.model}.
 */
package planbook.daemon.http;
