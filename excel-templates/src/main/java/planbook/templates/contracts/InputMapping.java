package planbook.templates.contracts;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Findings;
import planbook.io.schema.Field;
import planbook.io.schema.Schema;
import planbook.io.tables.Input;
import planbook.io.tables.Values;
import planbook.models.contracts.Part;
import planbook.models.contracts.study.Sampling;
import planbook.templates.contracts.ContractsSheets.Contracts;
import planbook.templates.contracts.ContractsSheets.Demands;
import planbook.templates.model.CommonSettings;
import planbook.templates.model.Words;

/** Checks what no single cell can tell, and turns the tables into items. */
final class InputMapping {
  /** One item's paths are held in memory, at 8 bytes a period. */
  private static final double MAX_PATH_PERIODS = 2e7;

  /** Each gives three rows on each of two result sheets. */
  private static final int MAX_OFFER_PERIODS = 50_000;

  final ItemRows rows;
  private final Input input;
  private final Values settings;
  private final Findings findings;

  /** Records the problems that it finds, so that a task can add its own. */
  InputMapping(Input input) {
    this.input = input;
    settings = input.settings();
    findings = input.findings();
    rows = new ItemRows(input);
    long offerPeriods = 0;
    for (String item : rows.items.names()) {
      offerPeriods += (long) rows.offers(item).size() * Math.max(1, periods(item));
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

  /** The model's schema without the commitments in force. */
  static Schema withoutCommitments(Schema model) {
    return new Schema(
        model.settings(),
        model.sheets().stream()
            .filter(sheet -> !sheet.equals(ContractsSheets.Commitments.SHEET))
            .toList(),
        model.byItem());
  }

  Optional<Integer> currentPeriod() {
    return settings.find(ContractsSettings.CURRENT_PERIOD).map(Double::intValue);
  }

  /** From the current one on; 0 where that is not known, or beyond the limit. */
  int periods(String item) {
    return currentPeriod()
        .map(demand(item)::periodsFrom)
        .filter(periods -> periods <= ContractsSheets.MAX_PERIODS)
        .orElse(0);
  }

  private void check(String item) {
    demand(item).check(settings, findings);
    costs(item).check(rows.offers(item).values(), findings);
    offers(item).forEach(offer -> offer.check(findings));
    if (rows.offers(item).isEmpty() && !item.isEmpty() && !rows.contracts.names().isEmpty()) {
      findings.problem(
          rows.demand(item).get(0).at(Demands.ITEM),
          "Item " + item + " has no offer; add one to Contracts, or remove its demand");
    }
    Field<Double> paths = ContractsSettings.PATHS;
    if (settings.find(paths).orElse(0.0) * periods(item) > MAX_PATH_PERIODS) {
      findings.problem(
          settings.at(paths),
          "Paths %s is too many for %s periods; enter at most %s"
              .formatted(
                  Words.number(settings.get(paths)),
                  periods(item),
                  Words.number(Math.floor(MAX_PATH_PERIODS / periods(item)))));
    }
  }

  /** Throws all problems, if there are any. */
  List<Item> items() throws BadInputException {
    findings.throwIfAny();
    // Only now, because a sheet that is missing or not understood has no rows either.
    Stream.of(Demands.SHEET, Contracts.SHEET)
        .map(input::table)
        .filter(table -> table.size() == 0)
        .forEach(
            table ->
                findings.problem(
                    table.whole(), "the sheet has no rows below its header; fill it in"));
    findings.throwIfAny();
    return rows.items.names().stream().map(this::item).toList();
  }

  private Item item(String name) {
    int current = currentPeriod().orElseThrow();
    ItemCosts costs = costs(name);
    Part part = new Part(demand(name).from(current, findings), costs.costs(), costs.openingStock());
    offers(name).forEach(offer -> offer.noteUnused(current + part.periods() - 1, name, findings));
    return new Item(
        name,
        current,
        part,
        offers(name).stream().map(offer -> offer.offer(current)).toList(),
        new Sampling(
            settings.get(ContractsSettings.PATHS).intValue(),
            settings
                .find(ContractsSettings.ROLLING_PATHS)
                .map(Double::intValue)
                .orElse(Sampling.usualRollingPaths(part.periods())),
            settings.get(CommonSettings.SEED).longValue()));
  }

  private ItemCosts costs(String item) {
    return new ItemCosts(item, input.settings(), rows.settings(item));
  }

  private DemandRows demand(String item) {
    return new DemandRows(item, rows.demand(item));
  }

  private List<OfferRows> offers(String item) {
    return rows.offers(item).entrySet().stream()
        .map(
            row -> new OfferRows(row.getKey(), row.getValue(), rows.allowances(item, row.getKey())))
        .toList();
  }
}
