/**
 * These records describe one product: its customers, supply, forecasts, reservations, orders and
 * policy.
 *
 * <p>May use {@code models}.
 */
package planbook.models.promising.input;
