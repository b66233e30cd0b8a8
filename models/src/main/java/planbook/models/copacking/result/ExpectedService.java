package planbook.models.copacking.result;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.problem.StockWeek;
import planbook.models.copacking.problem.risk.UncertainDemand;

/**
 * The service that a plan can be expected to give, allowing for forecast errors, up to the weeks in
 * which this week's releases arrive. Later weeks depend on releases that are still open.
 */
public record ExpectedService(List<ProductService> products) {
  /**
   * One product's expected demand, and the part that is lost or late, by week from the current one.
   * The last week is the one that this week's release decides.
   */
  public record ProductService(Product product, double[] demand, double[] lost) {
    public int decidedWeek() {
      return demand.length - 1;
    }
  }

  public static ExpectedService of(CopackingInput input, UncertainDemand demand, CheckedPlan plan) {
    int[] arrival = input.products().stream().mapToInt(input::usualLeadTime).toArray();
    plan.solution().releases().stream()
        .filter(release -> release.week() == 0)
        .forEach(
            release -> arrival[release.product()] = input.sites().get(release.site()).leadTime());
    return new ExpectedService(
        IntStream.range(0, arrival.length)
            .mapToObj(
                product -> {
                  double[] arrivals =
                      plan.evaluation().stock().get(product).stream()
                          .limit(arrival[product] + 1L)
                          .mapToDouble(StockWeek::arrivals)
                          .toArray();
                  double[] mean = new double[arrivals.length];
                  Arrays.setAll(
                      mean, week -> demand.learned().product(product).week(week).demand().mean());
                  return new ProductService(
                      input.products().get(product), mean, demand.expectedLost(product, arrivals));
                })
            .toList());
  }

  /** The share of the demanded volume that is served in the decided weeks. */
  public double fillRate() {
    double demanded = sum(own -> own.product.volumePerUnit() * own.demand[own.decidedWeek()]);
    return demanded == 0
        ? 1
        : 1 - sum(own -> own.product.volumePerUnit() * own.lost[own.decidedWeek()]) / demanded;
  }

  /** In the decided weeks. Demand that waits is not counted. */
  public double missedRevenue() {
    return sum(
        own ->
            own.product.takesBackorders()
                ? 0
                : own.product.costs().lostSale() * own.lost[own.decidedWeek()]);
  }

  private double sum(ToDoubleFunction<ProductService> figure) {
    return products.stream().mapToDouble(figure).sum();
  }

  public IntSummaryStatistics decidedWeeks() {
    return products.stream().mapToInt(ProductService::decidedWeek).summaryStatistics();
  }
}
