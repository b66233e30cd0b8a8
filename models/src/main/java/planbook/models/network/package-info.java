/**
 * This model designs a lean and agile network: each factory's segment, and each product's route and
 * safety stock.
 */
package planbook.models.network;
