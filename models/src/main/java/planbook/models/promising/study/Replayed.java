package planbook.models.promising.study;

import java.util.List;
import planbook.models.promising.problem.Promise;
import planbook.models.promising.problem.Service;

/**
 * What one product's past would have been under some rules.
 *
 * @param customers the service of each
 * @param stock the mean units on hand at the end of a week
 */
public record Replayed(List<Promise> promises, List<Service> customers, double stock) {
  public Service service() {
    return Service.sum(customers.stream());
  }
}
