package planbook.templates.promising;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import planbook.io.cells.Key;
import planbook.io.cells.NameList;
import planbook.io.report.Format;
import planbook.io.report.Value;
import planbook.io.schema.CalendarWeek;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.models.Week;
import planbook.models.promising.Amounts;
import planbook.models.promising.Order;
import planbook.models.promising.ProductBook;
import planbook.models.promising.study.Period;
import planbook.templates.model.Kpi;

/** Names, weeks and amounts as the workbook writes them. */
final class Labels {
  private final CalendarWeek current;
  private final Map<Week, Value> cells = new ConcurrentHashMap<>();
  private final Map<Week, String> texts = new ConcurrentHashMap<>();

  private final NameList products;
  private final NameList customers;

  /** Only those that Orders does not store as text. */
  private final Map<String, Value> orderNumbers = new HashMap<>();

  Labels(Input input, NameList products, NameList customers) {
    current = input.settings().get(PromisingSettings.CURRENT_WEEK);
    this.products = products;
    this.customers = customers;
    Table orders = input.table(PromisingSheets.ORDERS);
    for (int row = 0; row < orders.size(); row++) {
      orders
          .key(row, PromisingSheets.ORDER)
          .filter(Key::isNumber)
          .ifPresent(key -> orderNumbers.put(key.name(), Value.of(key)));
    }
  }

  Value product(ProductBook book) {
    return Value.of(products.key(book.name()));
  }

  Value customer(ProductBook book, int customer) {
    return Value.of(customers.key(book.customers().get(customer).name()));
  }

  Value order(Order order) {
    return orderNumbers.getOrDefault(order.number(), Value.of(order.number()));
  }

  Week now() {
    return new Week(current.index());
  }

  CalendarWeek calendar(Week week) {
    return current.at(week.index());
  }

  Value cell(Week week) {
    return cells.computeIfAbsent(week, key -> Value.of(calendar(key)));
  }

  /** For a sentence. */
  String text(Week week) {
    return texts.computeIfAbsent(week, key -> calendar(key).inWords());
  }

  String text(Period period) {
    return text(period.from()) + " to " + text(period.to());
  }

  /** In full, since a promise must not be rounded. */
  static String units(long amount) {
    StringBuilder text = new StringBuilder(Long.toString(amount / Amounts.UNIT));
    for (int comma = text.length() - 3; comma > 0; comma -= 3) {
      text.insert(comma, ',');
    }
    if (amount % Amounts.UNIT != 0) {
      text.append(
          BigDecimal.valueOf(amount % Amounts.UNIT, 6)
              .stripTrailingZeros()
              .toPlainString()
              .substring(1));
    }
    return text.toString();
  }

  static Kpi quantity(String name, double units, String meaning) {
    boolean whole = Math.abs(units - Math.rint(units)) < 1e-6;
    return new Kpi(name, units, whole ? Format.WHOLE : Format.DECIMAL, meaning);
  }
}
