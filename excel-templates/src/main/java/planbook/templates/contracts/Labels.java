package planbook.templates.contracts;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import planbook.io.report.Format;
import planbook.io.report.SheetBuilder;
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

  static Kpi perUnit(Worth worth) {
    return new Kpi(PER_UNIT, worth.perUnit(), Format.PRICE, "The same, as a rise in the price");
  }

  static String worth(Worth worth) {
    return "Another 5%% of flexibility, up and down, is worth a fee of %s, or %s on the unit price."
        .formatted(Words.number(worth.fee()), String.format(Locale.ROOT, "%,.4f", worth.perUnit()));
  }

  static String wholePercent(double share) {
    return Math.round(100 * share) + "%";
  }
}
