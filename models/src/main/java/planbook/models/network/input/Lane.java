package planbook.models.network.input;

/** Transport in one segment, from a factory to a centre or from a centre to a market. */
public record Lane(int from, int to, int segment, double unitCost, double leadTime) {
  /**
   * The evaluator looks up two lanes for each product, and the generated hash is slow in a fresh
   * JVM.
   */
  @Override
  public int hashCode() {
    return (from * 65_599 + to) * 31 + segment;
  }
}
