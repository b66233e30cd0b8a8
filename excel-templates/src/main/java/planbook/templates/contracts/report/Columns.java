package planbook.templates.contracts.report;

import java.util.List;
import java.util.function.Function;
import planbook.io.report.SheetBuilder;
import planbook.templates.contracts.input.Item;

/** The column and KPI names that several result sheets share. */
final class Columns {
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

  private Columns() {}

  /** Starts a sheet with an Item column, if the workbook names its items. */
  static <R> SheetBuilder<R> sheet(String name, List<R> rows, Function<R, Item> item) {
    SheetBuilder<R> sheet = new SheetBuilder<>(name, rows);
    boolean named = rows.stream().anyMatch(row -> !item.apply(row).name().isEmpty());
    return named ? sheet.text("Item", row -> item.apply(row).name()) : sheet;
  }
}
