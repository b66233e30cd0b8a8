/**
 * These records are the input of the choice model: past choices, product attributes and offers.
 *
 * <p>May use no other package of Planbook.
 */
package planbook.models.shaping.input.choice;
