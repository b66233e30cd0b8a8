package planbook.templates.contracts.task;

import java.util.List;
import java.util.Optional;
import planbook.io.cells.BadInputException;
import planbook.io.schema.Schema;
import planbook.io.tables.Input;
import planbook.models.contracts.input.Offer;
import planbook.models.contracts.study.FlexibilityCurve;
import planbook.templates.contracts.input.InputMapping;
import planbook.templates.contracts.input.Item;
import planbook.templates.contracts.report.FlexibilityKpis;
import planbook.templates.contracts.report.FlexibilitySheets;
import planbook.templates.contracts.report.ItemResults;
import planbook.templates.contracts.schema.ContractsSettings;
import planbook.templates.model.NamedTask;
import planbook.templates.model.Outcome;

/** What flexibility is worth, and how much is enough. */
public final class FlexibilityTask extends NamedTask {
  public FlexibilityTask() {
    super("flexibility", "Price flexibility from 0 to 50%", "Flexibility KPIs");
  }

  @Override
  public Schema reads(Schema model) {
    return InputMapping.withoutCommitments(model);
  }

  @Override
  public Job prepare(Input input) throws BadInputException {
    InputMapping mapping = new InputMapping(input);
    Optional<String> chosen = mapping.contractNamedBy(ContractsSettings.FLEXIBILITY_CONTRACT);
    List<Item> items = mapping.items();
    for (Item item : items) {
      if (chosen.isPresent() && named(item, chosen).isEmpty()) {
        input
            .findings()
            .note(
                input.settings().at(ContractsSettings.FLEXIBILITY_CONTRACT),
                "%s is not offered%s, so its cheapest offer is varied instead."
                    .formatted(chosen.get(), Item.forName(item.name())));
      }
    }
    return monitor -> {
      ItemResults<FlexibilityCurve> curves =
          ItemRunner.run(
              items,
              (item, simulation) -> FlexibilityCurve.of(simulation, candidates(item, chosen)),
              monitor,
              input.findings());
      return new Outcome(
          FlexibilityKpis.of(curves),
          FlexibilityKpis.summary(curves),
          List.of(FlexibilitySheets.valueChart(curves)),
          List.of(FlexibilitySheets.value(curves), FlexibilitySheets.curve(curves)));
    };
  }

  /** An item that is not offered the chosen contract falls back on its cheapest. */
  private static List<Offer> candidates(Item item, Optional<String> chosen) {
    List<Offer> named = named(item, chosen);
    return named.isEmpty() ? item.offers() : named;
  }

  private static List<Offer> named(Item item, Optional<String> chosen) {
    return item.offers().stream().filter(offer -> offer.name().equals(chosen.orElse(""))).toList();
  }
}
