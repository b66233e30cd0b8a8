package planbook.models.promising.solver;

import planbook.models.promising.Delivery;

/**
 * A part of an offer.
 *
 * @param pool a segment, or one past the last segment for unallocated supply
 */
public record Draw(int pool, Delivery delivery) {}
