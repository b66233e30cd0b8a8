package planbook.templates.contracts.input;

import planbook.io.cells.Findings;
import planbook.io.schema.Field;
import planbook.io.tables.Input;
import planbook.io.tables.Values;
import planbook.templates.contracts.schema.ContractsSettings;
import planbook.templates.contracts.schema.ContractsSheets.Contracts;
import planbook.templates.contracts.schema.ContractsSheets.Demands;
import planbook.templates.model.Words;

/** Checks what no single cell can tell, and records the problems among the input's findings. */
final class InputChecks {
  /** One item's paths are held in memory, at 8 bytes a period. */
  private static final double MAX_PATH_PERIODS = 2e7;

  /** Each offer and period gives three rows on each of two result sheets. */
  private static final int MAX_OFFER_PERIODS = 50_000;

  private final Input input;
  private final InputMapping mapping;
  private final ItemRows rows;
  private final Values settings;
  private final Findings findings;

  InputChecks(Input input, InputMapping mapping) {
    this.input = input;
    this.mapping = mapping;
    rows = mapping.rows;
    settings = input.settings();
    findings = input.findings();
  }

  void check() {
    long offerPeriods = 0;
    for (String item : rows.items.names()) {
      offerPeriods += (long) rows.offers(item).size() * Math.max(1, mapping.periods(item));
      if (offerPeriods > MAX_OFFER_PERIODS) {
        findings.problem(
            input.table(Contracts.SHEET).whole(),
            "the offers of all items, times their periods, are more than the limit of "
                + Words.number(MAX_OFFER_PERIODS)
                + "; split the workbook");
        break;
      }
      check(item);
    }
  }

  private void check(String item) {
    mapping.demand(item).check(settings, findings);
    mapping.costs(item).check(rows.offers(item).values(), findings);
    mapping.offers(item).forEach(offer -> offer.check(findings));
    if (rows.offers(item).isEmpty() && !item.isEmpty() && !rows.contracts.names().isEmpty()) {
      findings.problem(
          rows.demand(item).get(0).at(Demands.ITEM),
          "Item " + item + " has no offer; add one to Contracts, or remove its demand");
    }
    Field<Double> paths = ContractsSettings.PATHS;
    if (settings.find(paths).orElse(0.0) * mapping.periods(item) > MAX_PATH_PERIODS) {
      findings.problem(
          settings.at(paths),
          "Paths %s is too many for %s periods; enter at most %s"
              .formatted(
                  Words.number(settings.get(paths)),
                  mapping.periods(item),
                  Words.number(Math.floor(MAX_PATH_PERIODS / mapping.periods(item)))));
    }
  }
}
