package planbook.templates.contracts;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import planbook.io.report.Format;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Value;
import planbook.models.contracts.study.PolicyKind;
import planbook.models.contracts.study.Worth;
import planbook.templates.model.Kpi;
import planbook.templates.model.Words;

/** The names that several result sheets share. */
final class Labels {
  static final String CONTRACT = "Contract";
  static final String POLICY = "Policy";
  static final String PERIOD = "Period";
  static final String COST = "Expected cost";
  static final String INTERVAL = "Confidence interval";
  static final String BOUND = "Lower bound";
  static final String NEWSVENDOR = "Newsvendor cost";
  static final String GAP = "Gap to newsvendor";
  static final String FILL_RATE = "Fill rate";
  static final String ORDER_CV = "Order CV";
  static final String FEE = "Value of 5% more flexibility";
  static final String PER_UNIT = "Value of 5% more per unit";

  private Labels() {}

  static String of(PolicyKind policy) {
    return policy.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Starts a sheet with an Item column, if the workbook names its items. */
  static <R> SheetBuilder<R> sheet(String name, List<R> rows, Function<R, Item> item) {
    SheetBuilder<R> sheet = new SheetBuilder<>(name, rows);
    boolean named = rows.stream().anyMatch(row -> !item.apply(row).name().isEmpty());
    return named ? sheet.text("Item", row -> item.apply(row).name()) : sheet;
  }

  /** An amount per unit, which is often less than a cent. */
  static Value small(double amount) {
    return Value.of(rounded(amount), Format.GENERAL);
  }

  static Value decimal(OptionalDouble number) {
    return number.isPresent() ? Value.of(number.getAsDouble(), Format.DECIMAL) : Value.BLANK;
  }

  static Kpi perUnit(Worth worth) {
    return new Kpi(
        PER_UNIT, rounded(worth.perUnit()), Format.GENERAL, "The same, as a rise in the price");
  }

  static String worth(Worth worth) {
    return "Another 5%% of flexibility, up and down, is worth a fee of %s, or %s on the unit price."
        .formatted(Words.number(worth.fee()), smallText(worth.perUnit()));
  }

  private static double rounded(double amount) {
    return new BigDecimal(amount)
        .setScale(9, RoundingMode.HALF_EVEN)
        .round(new MathContext(3))
        .doubleValue();
  }

  private static String smallText(double amount) {
    return amount == 0 || amount >= 0.1
        ? Words.number(amount)
        : BigDecimal.valueOf(rounded(amount)).stripTrailingZeros().toPlainString();
  }

  static String wholePercent(double share) {
    return Math.round(100 * share) + "%";
  }
}
