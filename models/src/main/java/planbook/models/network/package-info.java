/**
 * This model designs a lean and agile network: each factory's segment, and each product's route and
 * safety stock.
 *
 * <p>May use no other package of Planbook.
 */
package planbook.models.network;
