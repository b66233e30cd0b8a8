package planbook.models.copacking.input.learning;

import java.util.List;
import java.util.stream.IntStream;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.history.DemandHistory;
import planbook.models.copacking.input.history.Observation;

/**
 * The distribution of every product's final demand in the coming weeks, learned from what is known
 * in the current week and nothing else. The method is described in docs/learned-demand.md.
 *
 * @param correlation between the errors of successive weeks
 */
public record LearnedDemand(List<ProductDemand> products, double correlation, Evidence evidence) {
  /**
   * What there was to learn from.
   *
   * @param weeks past weeks with recorded sales
   * @param lastWeek the latest of them, counted from the current one
   * @param forecasts past forecasts of the planner's whose orders are final, at most a sample of
   *     them
   * @param forecastUnits in those forecasts, of which {@code orderedUnits} were ordered in the end
   */
  public record Evidence(
      int weeks, int lastWeek, int forecasts, double forecastUnits, double orderedUnits) {}

  /** Learns, and predicts this many weeks from the current one on. */
  public static LearnedDemand of(CopackingInput input, int weeks) {
    DemandHistory history = new DemandHistory(input, weeks);
    DemandLearner learner = new DemandLearner(history, weeks);
    List<ProductDemand> products =
        IntStream.range(0, history.products())
            .parallel()
            .mapToObj(
                p -> {
                  Product product = input.products().get(p);
                  int leadTime = input.usualLeadTime(product);
                  return new ProductDemand(
                      IntStream.range(0, weeks)
                          .mapToObj(week -> learner.predict(p, week, leadTime))
                          .toList(),
                      leadTime,
                      input.shortestLeadTime(product),
                      history.isFromSales(0, p),
                      history.isUnseen(0, p));
                })
            .toList();
    List<Observation> planners =
        learner.forecastCases(0).stream().filter(past -> !past.fromSales()).toList();
    return new LearnedDemand(
        products,
        learner.correlation(input.shortestLeadTime()),
        new Evidence(
            (int) IntStream.range(history.firstOrigin(), 0).filter(history::isFinal).count(),
            IntStream.range(history.firstOrigin(), 0).filter(history::isFinal).max().orElse(-1),
            planners.size(),
            planners.stream()
                .mapToDouble(past -> history.forecast(past.origin(), past.product(), past.week()))
                .sum(),
            planners.stream()
                .mapToDouble(past -> history.sales(past.product(), past.week()))
                .sum()));
  }

  /**
   * The larger of forecast and orders, by product and weeks ahead. Under the learned basis, that
   * includes the forecasts that are made from sales.
   */
  public static double[][] announced(CopackingInput input, int weeks) {
    double[][] demand = input.expectedDemand(weeks);
    if (input.isLearned()) {
      DemandHistory history = new DemandHistory(input, weeks);
      for (int product = 0; product < demand.length; product++) {
        for (int week = 0; week < weeks; week++) {
          // The forecast of a product that has stopped selling fades, but never reaches 0.
          double forecast = history.forecast(0, product, week);
          demand[product][week] = Math.max(demand[product][week], forecast < 0.05 ? 0 : forecast);
        }
      }
    }
    return demand;
  }

  public ProductDemand product(int product) {
    return products.get(product);
  }
}
