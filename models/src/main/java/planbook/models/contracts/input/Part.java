package planbook.models.contracts.input;

import java.util.List;

/**
 * Something to be bought. Periods count from 0, which is the current one.
 *
 * @param openingStock negative for a backlog
 */
public record Part(List<Demand> demand, StockCosts costs, double openingStock) {
  public Part {
    demand = List.copyOf(demand);
  }

  public int periods() {
    return demand.size();
  }

  public double expectedDemand() {
    return demand.stream().mapToDouble(Demand::expected).sum();
  }

  /** The period whose order variability is reported. The horizon's end distorts the last one. */
  public int lastButOne() {
    return Math.max(0, periods() - 2);
  }
}
