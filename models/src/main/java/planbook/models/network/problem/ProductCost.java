package planbook.models.network.problem;

/** What one product costs on its route in a period. */
public record ProductCost(
    double production,
    double lots,
    double inbound,
    double throughput,
    double outbound,
    Stock atFactory,
    Stock atCentre,
    Stock atMarket) {
  public static final ProductCost NONE =
      new ProductCost(0, 0, 0, 0, 0, Stock.NONE, Stock.NONE, Stock.NONE);

  public Stock stock(Stage stage) {
    return switch (stage) {
      case FACTORY -> atFactory;
      case CENTRE -> atCentre;
      case MARKET -> atMarket;
    };
  }

  public double of(CostPart part) {
    return switch (part) {
      case PRODUCTION -> production;
      case LOTS -> lots;
      case INBOUND -> inbound;
      case THROUGHPUT -> throughput;
      case OUTBOUND -> outbound;
      case SAFETY_STOCK -> atFactory.cost() + atCentre.cost() + atMarket.cost();
      case FIXED -> 0;
    };
  }

  public double total() {
    return production + lots + inbound + throughput + outbound + of(CostPart.SAFETY_STOCK);
  }
}
