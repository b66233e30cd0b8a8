package planbook.models.network.problem;

/** Safety stock, with what it is worth and what it costs to hold for a period. */
public record Stock(double units, double value, double cost) {
  public static final Stock NONE = new Stock(0, 0, 0);

  public Stock plus(Stock other) {
    return new Stock(units + other.units, value + other.value, cost + other.cost);
  }
}
