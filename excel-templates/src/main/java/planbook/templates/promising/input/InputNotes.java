package planbook.templates.promising.input;

import java.util.List;
import planbook.io.tables.Input;
import planbook.models.Week;
import planbook.models.promising.input.Forecast;
import planbook.models.promising.input.ProductInput;
import planbook.models.promising.study.Period;
import planbook.templates.promising.schema.PromisingSettings;
import planbook.templates.promising.schema.PromisingSheets;

/** Notes on valid input that affects the result of some tasks in ways a planner may not expect. */
public final class InputNotes {
  private InputNotes() {}

  /** Notes the first order that is placed after the current week. */
  public static void futureOrders(Input input) {
    Week now = ProductRows.week(input.settings(), PromisingSettings.CURRENT_WEEK);
    input
        .table(PromisingSheets.ORDERS)
        .rows()
        .filter(row -> ProductRows.week(row, PromisingSheets.PLACED_IN).since(now) > 0)
        .findFirst()
        .ifPresent(
            row ->
                input
                    .findings()
                    .note(
                        row.at(PromisingSheets.PLACED_IN),
                        "This order, and maybe others, is placed after Current week. Such orders"
                            + " are promised as they would be in their own week."));
  }

  /** Notes forecasts without a date, and products without supply in the backtest's weeks. */
  static void backtest(Input input, List<ProductInput> products, Period period, Labels labels) {
    if (products.stream()
        .flatMap(product -> product.forecasts().stream())
        .anyMatch(row -> row.made().equals(Forecast.ALWAYS_KNOWN))) {
      input
          .findings()
          .note(
              input.table(PromisingSheets.FORECAST).whole(),
              "Forecasts without Made in count as known from the start. If they were revised later,"
                  + " the replay flatters.");
    }
    products.stream()
        .filter(
            product ->
                !product.supply().isEmpty()
                    && product.supply().stream().allMatch(row -> row.week().since(period.to()) > 0))
        .forEach(
            product ->
                input
                    .findings()
                    .note(
                        input.table(PromisingSheets.SUPPLY).whole(),
                        product.name()
                            + " has no supply up to "
                            + labels.text(period.to())
                            + ", so none of its orders is on time. Add its past supply."));
  }
}
