package planbook.models.promising.input;

/** The sequence in which an order uses the allocations open to it. */
public enum ConsumptionOrder {
  /** On-time supply first: own segment, unallocated, lower segments, then higher ones. */
  OWN_FIRST,
  /** By segment score less the cost of being early or late. */
  HIGHEST_SCORE
}
