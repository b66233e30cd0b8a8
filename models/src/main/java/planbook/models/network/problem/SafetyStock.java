package planbook.models.network.problem;

/** Safety stock, with what it is worth and what it costs to hold for a period. */
public record SafetyStock(double units, double value, double cost) {
  public static final SafetyStock NONE = new SafetyStock(0, 0, 0);

  public SafetyStock plus(SafetyStock other) {
    return new SafetyStock(units + other.units, value + other.value, cost + other.cost);
  }
}
