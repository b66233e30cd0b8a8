package planbook.templates.contracts.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Findings;
import planbook.io.schema.Field;
import planbook.io.schema.Schema;
import planbook.io.tables.Input;
import planbook.io.tables.Values;
import planbook.models.contracts.input.Part;
import planbook.models.contracts.input.Sampling;
import planbook.templates.contracts.schema.ContractsSettings;
import planbook.templates.contracts.schema.ContractsSheets;
import planbook.templates.contracts.schema.ContractsSheets.Contracts;
import planbook.templates.contracts.schema.ContractsSheets.Demands;
import planbook.templates.model.CommonSettings;

/** Turns the tables into items, which hold the model's input. */
public final class InputMapping {

  final ItemRows rows;
  private final Input input;
  private final Values settings;
  private final Findings findings;

  /** Records the problems that it finds, so that a task can add its own. */
  public InputMapping(Input input) {
    this.input = input;
    settings = input.settings();
    findings = input.findings();
    rows = new ItemRows(input);
    new InputChecks(input, this).check();
  }

  /** The model's schema without the commitments in force. */
  public static Schema withoutCommitments(Schema model) {
    return new Schema(
        model.settings(),
        model.sheets().stream()
            .filter(sheet -> !sheet.equals(ContractsSheets.Commitments.SHEET))
            .toList(),
        model.byItem());
  }

  /**
   * The contract that a setting names. A name that is not on Contracts is recorded as a problem.
   */
  public Optional<String> contractNamedBy(Field<String> setting) {
    return rows.contracts.resolve(settings, setting, findings);
  }

  Optional<Integer> currentPeriod() {
    return settings.find(ContractsSettings.CURRENT_PERIOD).map(Double::intValue);
  }

  /** The number of periods from the current one on; 0 if it is unknown or beyond the limit. */
  int periods(String item) {
    return currentPeriod()
        .map(demand(item)::periodsFrom)
        .filter(periods -> periods <= ContractsSheets.MAX_PERIODS)
        .orElse(0);
  }

  /** Throws all problems, if there are any. */
  public List<Item> items() throws BadInputException {
    findings.throwIfAny();
    // This comes second, because a missing or unreadable sheet also has no rows.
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

  ItemCosts costs(String item) {
    return new ItemCosts(item, input.settings(), rows.settings(item));
  }

  DemandRows demand(String item) {
    return new DemandRows(item, rows.demand(item));
  }

  List<OfferRows> offers(String item) {
    return rows.offers(item).entrySet().stream()
        .map(
            row ->
                new OfferRows(
                    row.getKey(), row.getValue(), rows.flexibilityRows(item, row.getKey())))
        .toList();
  }
}
