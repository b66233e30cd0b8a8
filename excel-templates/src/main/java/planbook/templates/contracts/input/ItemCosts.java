package planbook.templates.contracts.input;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Findings;
import planbook.io.schema.Field;
import planbook.io.tables.Settings;
import planbook.io.tables.Values;
import planbook.models.contracts.input.StockCosts;
import planbook.templates.contracts.schema.ContractsSettings;
import planbook.templates.contracts.schema.ContractsSheets.Contracts;
import planbook.templates.model.Words;

/** One item's costs and stock, from its own rows of Settings or else from those for all. */
final class ItemCosts {
  private record SettingValue(
      Field<Double> setting, Optional<Double> value, CellAddress at, boolean onlyForOthers) {}

  private final SettingValue holding;
  private final SettingValue backorder;
  private final SettingValue salvage;
  private final SettingValue stock;
  private final String item;

  ItemCosts(String item, Settings settings, Map<Field<Double>, Values> own) {
    this.item = item;
    Function<Field<Double>, SettingValue> lookUp =
        setting -> {
          Values row = own.getOrDefault(setting, settings);
          boolean onlyForOthers =
              !own.containsKey(setting)
                  && row.find(setting).isEmpty()
                  && row.at(setting).row() < 0
                  && !settings.itemRows(setting).isEmpty();
          return new SettingValue(setting, row.find(setting), row.at(setting), onlyForOthers);
        };
    holding = lookUp.apply(ContractsSettings.HOLDING_COST);
    backorder = lookUp.apply(ContractsSettings.BACKORDER_COST);
    salvage = lookUp.apply(ContractsSettings.SALVAGE_VALUE);
    stock = lookUp.apply(ContractsSettings.OPENING_STOCK);
  }

  StockCosts costs() {
    return new StockCosts(
        holding.value.orElseThrow(), backorder.value.orElseThrow(), salvage.value.orElseThrow());
  }

  double openingStock() {
    return stock.value.orElseThrow();
  }

  void check(Collection<Values> offers, Findings findings) {
    for (SettingValue cost : List.of(holding, backorder, salvage)) {
      if (cost.onlyForOthers) {
        findings.problem(
            cost.at,
            "setting "
                + cost.setting.name()
                + " is missing"
                + Item.forName(item)
                + "; add a row for it, or one without Item for all others");
      }
    }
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
