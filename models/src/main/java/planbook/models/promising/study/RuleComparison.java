package planbook.models.promising.study;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import planbook.models.promising.input.ProductInput;

/** One product's backtest under every rule. */
public record RuleComparison(ProductInput product, Map<BacktestRule, BacktestResult> runs) {
  public static RuleComparison of(ProductInput product, Period period) {
    Backtest backtest = new Backtest(product, period);
    Map<BacktestRule, BacktestResult> runs = new EnumMap<>(BacktestRule.class);
    for (BacktestRule rule : BacktestRule.values()) {
      runs.put(rule, backtest.run(rule));
    }
    return new RuleComparison(product, runs);
  }

  public BacktestResult under(BacktestRule rule) {
    return Objects.requireNonNull(runs.get(rule));
  }
}
