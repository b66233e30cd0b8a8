package planbook.models.copacking.problem;

import java.util.Arrays;
import planbook.models.PiecewiseLinear;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Rate;

/**
 * What a plan's last closing stock is worth to later demand: the price of making it then, less its
 * holding until then, plus its share of the setup that it puts off.
 */
final class StockValue {
  private StockValue() {}

  /**
   * The value as a function of the stock.
   *
   * @param later the demand of the weeks after the plan
   */
  static PiecewiseLinear of(Product product, double[] later) {
    double price =
        Math.min(
            product.costs().lostSale(),
            product.rates().stream().mapToDouble(Rate::unitCost).min().orElse(0));
    double setup =
        product.rates().stream().mapToDouble(rate -> rate.lots().setupCost()).min().orElse(0);
    double holding = product.costs().stock();
    double weeklyHolding = holding * Arrays.stream(later).average().orElse(0);
    // The weeks between the runs of an economic order quantity.
    double cycle = weeklyHolding > 0 ? Math.sqrt(2 * setup / weeklyHolding) : 0;
    PiecewiseLinear.Builder value = new PiecewiseLinear.Builder().add(0, 0);
    double units = 0;
    double total = 0;
    for (int week = 0; week < later.length; week++) {
      // Safety stock would be held in any case.
      int wait = week - Math.max(0, product.safetyTime() - 1);
      double setupShare =
          wait < 0 ? 0 : Math.min(setup, later[week] * holding * Math.max(0, cycle - wait - 1));
      setup -= setupShare;
      units += later[week];
      total +=
          setupShare
              + later[week]
                  * Math.max(0, price - holding * Math.max(0, Math.min(wait, wait + 1 - cycle)));
      value.add(units, total);
    }
    return value.build(0);
  }
}
