package planbook.models.network.problem;

/** What one product costs on its route in a period. */
public record ProductCost(
    double production,
    double lots,
    double inbound,
    double throughput,
    double outbound,
    SafetyStock atFactory,
    SafetyStock atCentre,
    SafetyStock atMarket) {
  public static final ProductCost NONE =
      new ProductCost(0, 0, 0, 0, 0, SafetyStock.NONE, SafetyStock.NONE, SafetyStock.NONE);

  public SafetyStock stock(Stage stage) {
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
