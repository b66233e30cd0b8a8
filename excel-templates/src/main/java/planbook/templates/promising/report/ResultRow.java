package planbook.templates.promising.report;

import java.util.List;
import java.util.function.Function;
import planbook.models.promising.result.OrderBook;

/** A row of a result sheet, with the product that it belongs to. */
record ResultRow<T>(OrderBook result, T item) {
  static <T> List<ResultRow<T>> each(List<OrderBook> results, Function<OrderBook, List<T>> items) {
    return results.stream()
        .flatMap(result -> items.apply(result).stream().map(item -> new ResultRow<>(result, item)))
        .toList();
  }

  String productName() {
    return result.product().name();
  }

  String customerName(int customer) {
    return result.product().customers().get(customer).name();
  }
}
