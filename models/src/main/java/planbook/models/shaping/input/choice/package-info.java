/** These records are the input of the choice model: past choices, product attributes and offers. */
package planbook.models.shaping.input.choice;
