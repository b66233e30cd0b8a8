package planbook.models.promising.solver;

import planbook.models.promising.input.Delivery;

/**
 * A delivery that is offered to an order, and the pool that it would come from.
 *
 * @param pool a segment, or one past the last segment for unallocated supply
 */
public record OfferLine(int pool, Delivery delivery) {}
