/**
 * Statuses, problems and cells as JSON.
 *
 * <p>May use {@code io.*}, {@code models} and {@code templates.model}.
 */
package planbook.daemon.wire;
