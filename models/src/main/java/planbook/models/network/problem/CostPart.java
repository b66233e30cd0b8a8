package planbook.models.network.problem;

/** The parts of a design's cost, all per period. */
public enum CostPart {
  PRODUCTION,
  LOTS,
  INBOUND,
  THROUGHPUT,
  OUTBOUND,
  SAFETY_STOCK,
  FIXED
}
