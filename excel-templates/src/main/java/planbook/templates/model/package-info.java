/**
 * What a model must offer, and what all models use: KPIs, wording and changes to input.
 *
 * <p>May use {@code io.*} and {@code models}.
 */
package planbook.templates.model;
