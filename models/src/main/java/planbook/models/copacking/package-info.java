/**
 * This model decides how much of each product to release to which co-packing site in each week.
 *
 * <p>May use no other package of Planbook.
 */
package planbook.models.copacking;
