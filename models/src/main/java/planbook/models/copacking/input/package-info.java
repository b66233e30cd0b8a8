/**
 * The input of the weekly plan as records: products, sites, materials, forecasts, orders and
 * releases.
 *
 * <p>May use {@code models}.
 */
package planbook.models.copacking.input;
