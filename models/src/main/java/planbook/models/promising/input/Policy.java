package planbook.models.promising.input;

/** The rules by which one product is allocated and promised. */
public record Policy(
    Weights weights,
    int segments,
    Nesting nesting,
    int historyWeeks,
    Timing timing,
    ConsumptionOrder consumption) {
  public static final int SEGMENT_PER_CUSTOMER = Integer.MAX_VALUE;

  public Policy with(Weights otherWeights) {
    return with(otherWeights, segments, nesting);
  }

  public Policy with(Weights otherWeights, int otherSegments, Nesting otherNesting) {
    return new Policy(otherWeights, otherSegments, otherNesting, historyWeeks, timing, consumption);
  }
}
