package planbook.templates.contracts.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Findings;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.io.tables.Values;
import planbook.models.contracts.problem.Purchase;
import planbook.templates.contracts.schema.ContractsFeatures;
import planbook.templates.contracts.schema.ContractsSheets.Commitments;

/** The commitments in force, by item and contract. */
public final class CommitmentRows {
  private final InputMapping mapping;
  private final Findings findings;
  private final Table table;
  private final Map<String, Map<String, List<Values>>> rows = new LinkedHashMap<>();

  /** Records the problems that it finds. */
  public CommitmentRows(Input input, InputMapping mapping) {
    this.mapping = mapping;
    findings = input.findings();
    table = input.table(Commitments.SHEET);
    table.rows().forEach(this::add);
    if (table.size() == 0 && mapping.currentPeriod().orElse(1) > 1) {
      findings.problem(
          table.whole(),
          "there are no commitments to revise; list those in force on this sheet, whose columns"
              + " are Contract, Period and Quantity"
              + ContractsFeatures.COMMITMENTS.hint());
    }
    rows.forEach(
        (item, contracts) -> contracts.forEach((contract, own) -> check(item, contract, own)));
  }

  private void add(Values row) {
    Optional<String> contract = mapping.rows.contracts.resolve(row, Commitments.CONTRACT, findings);
    Optional<String> item = item(row);
    if (contract.isPresent() && item.isPresent()) {
      mapping.rows.requireOnce(
          row,
          List.of(Commitments.CONTRACT, Commitments.ITEM),
          item.get(),
          contract.get(),
          row.find(Commitments.PERIOD));
      rows.computeIfAbsent(item.get(), key -> new LinkedHashMap<>())
          .computeIfAbsent(contract.get(), key -> new ArrayList<>())
          .add(row);
    }
  }

  private Optional<String> item(Values row) {
    if (row.find(Commitments.ITEM).filter(String::isEmpty).isEmpty()) {
      return mapping.rows.items.resolve(row, Commitments.ITEM, findings);
    }
    List<String> items = mapping.rows.items.names();
    if (items.size() > 1) {
      findings.problem(
          row.at(Commitments.ITEM), "Item is blank, but Demand has several; name one of them");
      return Optional.empty();
    }
    return items.stream().findFirst();
  }

  private void check(String item, String contract, List<Values> own) {
    CellAddress first = own.get(0).at(Commitments.CONTRACT);
    mapping.rows.requireOffer(item, contract, first);
    int periods = mapping.periods(item);
    if (periods == 0 || own.stream().anyMatch(row -> row.find(Commitments.PERIOD).isEmpty())) {
      return;
    }
    int current = mapping.currentPeriod().orElseThrow();
    NavigableMap<Integer, Values> byPeriod = byPeriod(own);
    List<String> missing =
        IntStream.range(current, current + periods)
            .filter(period -> !byPeriod.containsKey(period))
            .mapToObj(String::valueOf)
            .toList();
    if (!missing.isEmpty()) {
      findings.problem(
          first,
          "Contract %s has no commitment%s in period %s; add a row for each, with Quantity 0 if nothing is committed"
              .formatted(contract, Item.forName(item), String.join(", ", missing)));
    }
    byPeriod
        .tailMap(current + periods)
        .forEach(
            (period, row) ->
                findings.problem(
                    row.at(Commitments.PERIOD),
                    "Period %s is after the last period of Demand; add its demand, or remove this row"
                        .formatted(period)));
  }

  private static NavigableMap<Integer, Values> byPeriod(List<Values> own) {
    NavigableMap<Integer, Values> byPeriod = new TreeMap<>();
    own.forEach(row -> byPeriod.put(row.get(Commitments.PERIOD).intValue(), row));
    return byPeriod;
  }

  /**
   * The item's running contracts, or all its offers if nothing is committed yet. The input must
   * have no problems.
   */
  public List<Purchase> purchases(Item item) {
    if (table.size() == 0) {
      note("Nothing is committed yet, so these are first commitments, which may have any size.");
      return item.offers().stream().map(offer -> Purchase.signing(item.part(), offer)).toList();
    }
    Map<String, List<Values>> own = rows.getOrDefault(item.name(), Map.of());
    if (own.isEmpty()) {
      note("There are no commitments" + Item.forName(item.name()) + ", so it is left out.");
    }
    return item.offers().stream()
        .filter(offer -> own.containsKey(offer.name()))
        .map(
            offer ->
                Purchase.running(
                    item.part(),
                    offer,
                    byPeriod(own.getOrDefault(offer.name(), List.of()))
                        .tailMap(item.currentPeriod())
                        .values()
                        .stream()
                        .map(row -> row.get(Commitments.QUANTITY))
                        .toList()))
        .toList();
  }

  private void note(String text) {
    findings.note(table.whole(), text);
  }
}
