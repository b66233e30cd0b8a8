package planbook.templates.promising.input;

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
import planbook.models.promising.input.Amounts;
import planbook.models.promising.input.Order;
import planbook.models.promising.input.ProductInput;
import planbook.models.promising.study.Period;
import planbook.templates.model.Kpi;
import planbook.templates.promising.schema.PromisingSettings;
import planbook.templates.promising.schema.PromisingSheets;

/** Names, weeks and amounts as the workbook writes them. */
public final class Labels {
  private final CalendarWeek current;
  private final Map<Week, Value> cells = new ConcurrentHashMap<>();
  private final Map<Week, String> texts = new ConcurrentHashMap<>();

  private final NameList productNames;
  private final NameList customerNames;

  /** The order numbers that Orders stores as numbers. */
  private final Map<String, Value> orderNumbers = new HashMap<>();

  Labels(Input input, NameList productNames, NameList customerNames) {
    current = input.settings().get(PromisingSettings.CURRENT_WEEK);
    this.productNames = productNames;
    this.customerNames = customerNames;
    Table orders = input.table(PromisingSheets.ORDERS);
    for (int row = 0; row < orders.size(); row++) {
      orders
          .key(row, PromisingSheets.ORDER)
          .filter(Key::isNumber)
          .ifPresent(key -> orderNumbers.put(key.name(), Value.of(key)));
    }
  }

  public Value product(ProductInput product) {
    return Value.of(productNames.key(product.name()));
  }

  public Value customer(ProductInput product, int customer) {
    return Value.of(customerNames.key(product.customers().get(customer).name()));
  }

  public Value order(Order order) {
    return orderNumbers.getOrDefault(order.number(), Value.of(order.number()));
  }

  public Week now() {
    return new Week(current.index());
  }

  public CalendarWeek calendar(Week week) {
    return current.at(week.index());
  }

  public Value cell(Week week) {
    return cells.computeIfAbsent(week, key -> Value.of(calendar(key)));
  }

  /** The week as a sentence writes it. */
  public String text(Week week) {
    return texts.computeIfAbsent(week, key -> calendar(key).inWords());
  }

  public String text(Period period) {
    return text(period.from()) + " to " + text(period.to());
  }

  /** The amount with all its decimals, since a promise must not be rounded. */
  public static String units(long amount) {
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

  public static Kpi quantity(String name, double units, String meaning) {
    boolean whole = Math.abs(units - Math.rint(units)) < 1e-6;
    return new Kpi(name, units, whole ? Format.WHOLE : Format.DECIMAL, meaning);
  }
}
