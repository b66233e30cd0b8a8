package planbook.models.contracts.solver.dp;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import planbook.models.contracts.input.Demand;
import planbook.models.contracts.input.Part;
import planbook.models.contracts.input.StockCosts;
import planbook.models.contracts.problem.Purchase;

/**
 * The stock points of all periods, at each zoom level. Level 0 resolves the spread of demand. Each
 * further level covers four times the range, for stock that must move by much more than that
 * spread.
 */
public final class StockGrid {
  /** Demand without spread is resolved to this share of the quantities at stake. */
  private static final double FINEST = 1e-7;

  /** A period with little spread of its own gets steps as if it had this share of the total. */
  private static final double LEAST_SHARE = 1.0 / 32;

  public final Part part;
  public final double price;
  public final Resolution resolution;
  private final double spread;
  private final Map<Integer, Stage[]> zooms = new ConcurrentHashMap<>();

  public StockGrid(Purchase purchase, Resolution resolution) {
    part = purchase.part();
    price = purchase.offer().price();
    this.resolution = resolution;
    double quantities =
        part.expectedDemand()
            + Math.abs(part.openingStock())
            + Arrays.stream(purchase.inForce()).sum();
    spread =
        Math.max(Demand.totalStdDev(part.demand()), FINEST * (quantities == 0 ? 1 : quantities));
  }

  public double spread(int zoom) {
    return Math.scalb(spread, 2 * zoom);
  }

  public Stage[] stages(int zoom) {
    return zooms.computeIfAbsent(
        zoom,
        key ->
            part.demand().stream()
                .map(demand -> new Stage(demand, step(demand, zoom), resolution.tail()))
                .toArray(Stage[]::new));
  }

  private double step(Demand demand, int zoom) {
    // A very skewed demand has most of its weight within a small part of its deviation.
    double scale = demand.stdDev() / (demand.isSkewed() && demand.gammaShape() < 2 ? 2 : 1);
    // Zoomed out, the grid only has to find where the stock goes.
    double share = zoom == 0 ? LEAST_SHARE : 4 * LEAST_SHARE;
    return Math.max(scale, share * spread(zoom)) / resolution.steps();
  }

  /** Roughly what a unit of misplaced stock costs in a period, to scale steps and tolerances. */
  public double unitCost() {
    StockCosts costs = part.costs();
    return Math.max(
        Math.min(costs.holding(), costs.backorder()),
        1e-3 * (costs.holding() + Math.min(costs.backorder(), 10 * price) + price));
  }
}
