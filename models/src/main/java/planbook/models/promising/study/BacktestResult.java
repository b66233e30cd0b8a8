package planbook.models.promising.study;

import java.util.List;
import planbook.models.promising.problem.Promise;
import planbook.models.promising.problem.Service;

/**
 * One product's promises and service in a backtest.
 *
 * @param customers the service of each
 * @param stock the mean units on hand at the end of a week
 */
public record BacktestResult(List<Promise> promises, List<Service> customers, double stock) {
  public Service service() {
    return Service.sum(customers.stream());
  }
}
