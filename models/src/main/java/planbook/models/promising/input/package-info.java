/**
 * These records describe one product: its customers, supply, forecasts, reservations, orders and
 * policy.
 */
package planbook.models.promising.input;
