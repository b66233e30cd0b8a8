package planbook.models.copacking.problem;

/**
 * One week of a product's projected stock.
 *
 * @param opening negative for a backlog
 * @param backlog the demand that still waits at the week's close
 */
public record StockWeek(
    double opening,
    double arrivals,
    double demand,
    double lost,
    double closing,
    double safetyShortfall,
    double backlog) {
  public static final StockWeek NOTHING = new StockWeek(0, 0, 0, 0, 0, 0, 0);

  /** The closing stock, or the units that are missing with a minus sign. */
  public double balance() {
    return closing - lost - backlog;
  }

  /** One product's demand of this week that is not served in it. Older demand is served first. */
  public double missed() {
    return Math.min(demand, lost + backlog);
  }

  /** Two products together. */
  public StockWeek plus(StockWeek other) {
    return new StockWeek(
        opening + other.opening,
        arrivals + other.arrivals,
        demand + other.demand,
        lost + other.lost,
        closing + other.closing,
        safetyShortfall + other.safetyShortfall,
        backlog + other.backlog);
  }
}
