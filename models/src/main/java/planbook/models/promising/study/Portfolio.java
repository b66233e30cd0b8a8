package planbook.models.promising.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.regression.SimpleRegression;
import planbook.models.Week;
import planbook.models.promising.input.ProductInput;
import planbook.models.promising.problem.Demand;
import planbook.models.promising.problem.Service;
import planbook.models.promising.solver.scoring.CustomerHistory;
import planbook.models.promising.solver.scoring.CustomerProfile;
import planbook.models.promising.solver.scoring.ForecastErrors;
import planbook.models.promising.solver.scoring.MinMaxScale;

/**
 * The lead times and forecast accuracy of one product's customers up to the end of a period, and
 * the service that they gave.
 *
 * @param customers those with a lead time
 * @param orderRatios for every customer, the units ordered for each unit forecast
 */
public record Portfolio(
    ProductInput product,
    Period period,
    List<CustomerProfile> customers,
    List<Double> orderRatios,
    Service service) {

  public static Portfolio of(ProductInput product, Period period) {
    CustomerHistory history = new CustomerHistory(product, new Demand(product));
    Week from = period.from().plus(-product.policy().historyWeeks());
    Week end = period.to().plus(1);
    return new Portfolio(
        product,
        period,
        history.between(from, end).stream().filter(one -> one.leadTime().isPresent()).toList(),
        history.forecastErrors(from, end).stream().map(ForecastErrors::orderRatio).toList(),
        new Backtest(product, period).run(BacktestRule.SETTINGS).service());
  }

  /** The correlation of lead time and accuracy over the customers. */
  public OptionalDouble correlation() {
    return correlation(customers, one -> one.leadTime().orElseThrow(), CustomerProfile::accuracy);
  }

  /** Pearson's correlation; empty when either side does not vary. */
  public static <T> OptionalDouble correlation(
      List<T> items, ToDoubleFunction<T> one, ToDoubleFunction<T> other) {
    if (MinMaxScale.of(items.stream().mapToDouble(one)).isFlat()
        || MinMaxScale.of(items.stream().mapToDouble(other)).isFlat()) {
      return OptionalDouble.empty();
    }
    SimpleRegression regression = new SimpleRegression();
    items.forEach(item -> regression.addData(one.applyAsDouble(item), other.applyAsDouble(item)));
    return OptionalDouble.of(regression.getR());
  }

  /** One backtest for each possible change to one contract. The caller runs them. */
  public List<Supplier<Renegotiation>> renegotiations(int extraWeeks) {
    List<Supplier<Renegotiation>> candidates = new ArrayList<>();
    for (CustomerProfile profile : customers) {
      int customer = profile.customer();
      candidates.add(
          () ->
              replay(
                  profile,
                  Renegotiation.Change.LONGER_LEAD_TIME,
                  Renegotiation.withLongerLeadTime(product, customer, extraWeeks)));
      if (profile.accuracy() < 1) {
        candidates.add(
            () ->
                replay(
                    profile,
                    Renegotiation.Change.BIAS_REMOVED,
                    Renegotiation.withoutBias(product, customer, orderRatios.get(customer))));
      }
    }
    return candidates;
  }

  private Renegotiation replay(
      CustomerProfile profile, Renegotiation.Change change, ProductInput changed) {
    Service after = new Backtest(changed, period).run(BacktestRule.SETTINGS).service();
    return new Renegotiation(product, profile, change, service, after);
  }
}
