package planbook.templates.promising;

import java.util.List;
import java.util.function.Function;
import planbook.models.promising.plan.OrderBook;

/** A row of a result sheet, with the product that it belongs to. */
record Of<T>(OrderBook result, T item) {
  static <T> List<Of<T>> each(List<OrderBook> results, Function<OrderBook, List<T>> items) {
    return results.stream()
        .flatMap(result -> items.apply(result).stream().map(item -> new Of<>(result, item)))
        .toList();
  }

  String product() {
    return result.book().name();
  }

  String customer(int customer) {
    return result.book().customers().get(customer).name();
  }
}
