package planbook.models.copacking.problem.risk;

import java.util.List;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.learning.LearnedDemand;

/** The learned demand as it meets a plan: what its errors cost, and the sales that they lose. */
public final class UncertainDemand {

  private final List<Product> products;
  private final LearnedDemand learned;
  private final GaussianCopula copula;
  private final boolean carriesOn;

  private UncertainDemand(CopackingInput input, int weeks) {
    products = input.products();
    carriesOn = input.rules().carriesOn();
    learned = LearnedDemand.of(input, weeks);
    copula = new GaussianCopula(learned.correlation());
  }

  /** For a plan that tracks stock for this many weeks. */
  public static UncertainDemand forPlanning(CopackingInput input, int weeks) {
    return new UncertainDemand(input, Math.max(CopackingInput.FORECAST_WEEKS, weeks));
  }

  /** For the weeks up to the arrival of this week's releases, which is enough to judge them. */
  public static UncertainDemand withinLeadTime(CopackingInput input) {
    return new UncertainDemand(input, input.longestLeadTime() + 1);
  }

  public LearnedDemand learned() {
    return learned;
  }

  /**
   * A product's planned demand, and the cost of the errors around it.
   *
   * @param inTransit what arrives in each week of the plan, whatever it does
   */
  public DemandRisk risk(int product, double[] inTransit) {
    return new RiskCosting(
            products.get(product), learned.product(product), inTransit.length, copula, carriesOn)
        .risk(inTransit);
  }

  /**
   * The units that are expected to be lost or late in each week from the current one, with these
   * arrivals.
   */
  public double[] expectedLost(int product, double[] arrivals) {
    StockDistribution stock = new StockDistribution(products.get(product), copula);
    double[] lost = new double[arrivals.length];
    for (int week = 0; week < lost.length; week++) {
      lost[week] = stock.serve(arrivals[week], learned.product(product).week(week).demand());
    }
    return lost;
  }
}
