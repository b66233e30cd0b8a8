package planbook.models.promising.study;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import planbook.models.Week;
import planbook.models.promising.input.Amounts;
import planbook.models.promising.input.ProductInput;
import planbook.models.promising.problem.Demand;
import planbook.models.promising.problem.DemandWeek;
import planbook.models.promising.solver.scoring.CustomerHistory;
import planbook.models.promising.solver.scoring.CustomerProfile;
import planbook.models.promising.solver.scoring.ForecastErrors;
import planbook.models.promising.solver.scoring.MinMaxScale;

/**
 * How far customers' accuracy in a week lay from what their history had predicted, in score points.
 *
 * @param observations the weeks of customers with a forecast to judge
 */
public record PredictiveError(double sum, int observations) {
  public static PredictiveError of(ProductInput product, Period period) {
    Demand demand = new Demand(product);
    CustomerHistory history = new CustomerHistory(product, demand);
    double sum = 0;
    int observations = 0;
    for (Week week = period.from(); period.contains(week); week = week.plus(1)) {
      Week after = week.plus(1);
      List<CustomerProfile> predicted = history.ofAllCustomers(week);
      // Few customers order in any one week, so both sides use the scale of the history.
      MinMaxScale known =
          MinMaxScale.of(
              history.ofKnownCustomers(week).stream().mapToDouble(CustomerProfile::accuracy));
      MinMaxScale scale = known.isFlat() ? new MinMaxScale(0, 1) : known;
      for (DemandWeek actual : demand.between(week, after)) {
        OptionalLong forecast = actual.forecastToJudge(after);
        long ordered = actual.orderedBefore(after);
        if (forecast.isPresent() && forecast.getAsLong() + ordered > 0) {
          double accuracy =
              ForecastErrors.accuracy(Amounts.units(forecast.getAsLong()), Amounts.units(ordered));
          double expected = predicted.get(actual.customer()).accuracy();
          sum += Math.abs(scale.points(accuracy) - scale.points(expected));
          observations++;
        }
      }
    }
    return new PredictiveError(sum, observations);
  }

  public PredictiveError plus(PredictiveError other) {
    return new PredictiveError(sum + other.sum, observations + other.observations);
  }

  public OptionalDouble mean() {
    return observations == 0 ? OptionalDouble.empty() : OptionalDouble.of(sum / observations);
  }
}
