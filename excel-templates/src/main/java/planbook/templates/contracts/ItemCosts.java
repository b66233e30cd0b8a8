package planbook.templates.contracts;

import java.util.Collection;
import java.util.Optional;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Findings;
import planbook.io.schema.Field;
import planbook.io.tables.Values;
import planbook.models.contracts.StockCosts;
import planbook.templates.contracts.ContractsSheets.Contracts;
import planbook.templates.contracts.ContractsSheets.Items;
import planbook.templates.model.Words;

/** One item's costs and stock, from its row of Items or else from Settings. */
final class ItemCosts {
  private record Given(Optional<Double> value, CellAddress at) {}

  private final Given holding;
  private final Given backorder;
  private final Given salvage;
  private final Given stock;

  ItemCosts(Values settings, Optional<Values> own) {
    holding = given(settings, ContractsSettings.HOLDING_COST, own, Items.HOLDING_COST);
    backorder = given(settings, ContractsSettings.BACKORDER_COST, own, Items.BACKORDER_COST);
    salvage = given(settings, ContractsSettings.SALVAGE_VALUE, own, Items.SALVAGE_VALUE);
    stock = given(settings, ContractsSettings.OPENING_STOCK, own, Items.OPENING_STOCK);
  }

  private static Given given(
      Values settings, Field<Double> setting, Optional<Values> own, Field<Double> column) {
    return own.filter(row -> row.find(column).isPresent())
        .map(row -> new Given(row.find(column), row.at(column)))
        .orElseGet(() -> new Given(settings.find(setting), settings.at(setting)));
  }

  StockCosts costs() {
    return new StockCosts(
        holding.value.orElseThrow(), backorder.value.orElseThrow(), salvage.value.orElseThrow());
  }

  double openingStock() {
    return stock.value.orElseThrow();
  }

  void check(Collection<Values> offers, Findings findings) {
    if (holding.value.isEmpty() || salvage.value.isEmpty()) {
      return;
    }
    StockCosts costs =
        new StockCosts(
            holding.value.get(),
            backorder.value.orElse(Double.POSITIVE_INFINITY),
            salvage.value.get());
    if (costs.rewardsWithholding()) {
      findings.problem(
          backorder.at,
          "Backorder cost %s is less than Salvage value %s (%s) less Holding cost %s, so a unit left over would be worth more than a unit delivered; enter at least %s, or lower Salvage value"
              .formatted(
                  show(costs.backorder()),
                  show(costs.salvage()),
                  salvage.at,
                  show(costs.holding()),
                  show(costs.salvage() - costs.holding())));
    }
    for (Values offer : offers) {
      offer.find(Contracts.PRICE).ifPresent(price -> check(costs, price, offer, findings));
    }
  }

  private void check(StockCosts costs, double price, Values offer, Findings findings) {
    if (costs.rewardsEndlessBuying(price)) {
      findings.problem(
          salvage.at,
          "Salvage value %s is not below Price %s (%s) plus Holding cost %s, so buying without limit would pay; enter less than %s"
              .formatted(
                  show(costs.salvage()),
                  show(price),
                  offer.at(Contracts.PRICE),
                  show(costs.holding()),
                  show(price + costs.holding())));
    } else if (costs.backorder() <= price) {
      findings.note(
          offer.at(Contracts.PRICE),
          "Backorder cost "
              + Words.number(costs.backorder())
              + " is not above this price. A backlog at the end is never bought, so the last"
              + " periods' demand is cheapest left unserved.");
    }
  }

  private static String show(double amount) {
    return ContractsSettings.HOLDING_COST.type().show(amount);
  }
}
