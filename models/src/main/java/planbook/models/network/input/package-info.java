/**
 * These records are the model's input: products, factory modes, lanes and segment rules. A demand
 * profile derives a product's demand from its sales.
 *
 * <p>May use no other package of Planbook.
 */
package planbook.models.network.input;
