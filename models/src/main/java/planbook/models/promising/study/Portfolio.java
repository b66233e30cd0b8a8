package planbook.models.promising.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.regression.SimpleRegression;
import planbook.models.Week;
import planbook.models.promising.ProductBook;
import planbook.models.promising.problem.Demand;
import planbook.models.promising.problem.Service;
import planbook.models.promising.score.Conduct;
import planbook.models.promising.score.ForecastRecord;
import planbook.models.promising.score.History;
import planbook.models.promising.score.Scale;

/**
 * One product's contracts as its customers kept them, up to the end of a period.
 *
 * @param customers those with a lead time
 * @param uptakes for every customer, the units ordered for each unit forecast
 */
public record Portfolio(
    ProductBook book,
    Period period,
    List<Conduct> customers,
    List<Double> uptakes,
    Service service) {

  public static Portfolio of(ProductBook book, Period period) {
    History history = new History(book, new Demand(book));
    Week from = period.from().plus(-book.policy().historyWeeks());
    Week end = period.to().plus(1);
    return new Portfolio(
        book,
        period,
        history.between(from, end).stream().filter(one -> one.leadTime().isPresent()).toList(),
        history.forecastRecords(from, end).stream().map(ForecastRecord::uptake).toList(),
        new Backtest(book, period).run(Rule.SETTINGS).service());
  }

  /** Of lead time and accuracy, over the customers. */
  public OptionalDouble correlation() {
    return correlation(customers, one -> one.leadTime().orElseThrow(), Conduct::accuracy);
  }

  /** Pearson's; empty when either side does not vary. */
  public static <T> OptionalDouble correlation(
      List<T> items, ToDoubleFunction<T> one, ToDoubleFunction<T> other) {
    if (Scale.of(items.stream().mapToDouble(one)).isFlat()
        || Scale.of(items.stream().mapToDouble(other)).isFlat()) {
      return OptionalDouble.empty();
    }
    SimpleRegression regression = new SimpleRegression();
    items.forEach(item -> regression.addData(one.applyAsDouble(item), other.applyAsDouble(item)));
    return OptionalDouble.of(regression.getR());
  }

  /** The backtests that would each try one change to one contract; not yet run. */
  public List<Supplier<Renegotiation>> renegotiations(int extraWeeks) {
    List<Supplier<Renegotiation>> tries = new ArrayList<>();
    for (Conduct conduct : customers) {
      int customer = conduct.customer();
      tries.add(
          () ->
              replay(
                  conduct,
                  Renegotiation.Change.LONGER_LEAD_TIME,
                  Renegotiation.withLongerLeadTime(book, customer, extraWeeks)));
      if (conduct.accuracy() < 1) {
        tries.add(
            () ->
                replay(
                    conduct,
                    Renegotiation.Change.BIAS_REMOVED,
                    Renegotiation.withoutBias(book, customer, uptakes.get(customer))));
      }
    }
    return tries;
  }

  private Renegotiation replay(Conduct conduct, Renegotiation.Change change, ProductBook changed) {
    Service after = new Backtest(changed, period).run(Rule.SETTINGS).service();
    return new Renegotiation(book, conduct, change, service, after);
  }
}
