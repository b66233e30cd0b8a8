/**
 * This package checks the order history, maps it to each customer type's choices, and fits them.
 */
package planbook.templates.shaping.input.choice;
