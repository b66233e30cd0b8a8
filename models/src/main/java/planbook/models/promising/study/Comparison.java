package planbook.models.promising.study;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import planbook.models.promising.ProductBook;

/** One product's past under every rule. */
public record Comparison(ProductBook book, Map<Rule, Replayed> runs) {
  public static Comparison of(ProductBook book, Period period) {
    Backtest backtest = new Backtest(book, period);
    Map<Rule, Replayed> runs = new EnumMap<>(Rule.class);
    for (Rule rule : Rule.values()) {
      runs.put(rule, backtest.run(rule));
    }
    return new Comparison(book, runs);
  }

  public Replayed under(Rule rule) {
    return Objects.requireNonNull(runs.get(rule));
  }
}
