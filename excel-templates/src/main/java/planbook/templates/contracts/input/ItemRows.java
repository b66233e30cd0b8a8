package planbook.templates.contracts.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Findings;
import planbook.io.cells.Names;
import planbook.io.schema.Field;
import planbook.io.schema.Schema;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.io.tables.Values;
import planbook.templates.contracts.schema.ContractsSettings;
import planbook.templates.contracts.schema.ContractsSheets.Contracts;
import planbook.templates.contracts.schema.ContractsSheets.Demands;
import planbook.templates.contracts.schema.ContractsSheets.Flexibilities;

/** Groups the input's rows by item and contract, and reports unknown names. */
final class ItemRows {
  /** The item of a row that holds for all. */
  private static final String ALL = "";

  private record ItemContract(String item, String contract) {}

  final KeySet items;
  final KeySet contracts;
  private final Findings findings;
  private final Map<String, List<Values>> demand = new HashMap<>();
  private final Map<String, Map<String, Values>> offers = new HashMap<>();
  private final Map<ItemContract, List<Values>> flexibilityRows = new HashMap<>();
  private final Map<String, Map<Field<Double>, Values>> settings = new HashMap<>();

  private final Map<List<?>, Values> byKey = new HashMap<>();

  ItemRows(Input input) {
    findings = input.findings();
    Table demands = input.table(Demands.SHEET);
    Table terms = input.table(Contracts.SHEET);
    items = new KeySet(demands.sheet());
    contracts = new KeySet(terms.sheet());
    demands.rows().forEach(this::addDemand);
    if (demand.size() > 1) {
      for (Values row : demand.getOrDefault(ALL, List.of())) {
        findings.problem(row.at(Demands.ITEM), "Item is blank, but other rows name one; name it");
      }
    }
    terms.rows().forEach(this::addOffer);
    input.table(Flexibilities.SHEET).rows().forEach(this::addFlexibility);
    for (Field<Double> setting : ContractsSettings.BY_ITEM) {
      for (Values row : input.settings().itemRows(setting)) {
        items
            .resolve(row, Schema.ITEM, findings)
            .ifPresent(
                item -> {
                  requireOnce(row, List.of(Schema.ITEM), item, setting);
                  settings.computeIfAbsent(item, key -> new HashMap<>()).put(setting, row);
                });
      }
    }
  }

  private void addDemand(Values row) {
    row.find(Demands.ITEM)
        .ifPresent(
            item ->
                demand
                    .computeIfAbsent(
                        items.add(item, row.at(Demands.ITEM), findings), i -> new ArrayList<>())
                    .add(row));
  }

  private void addOffer(Values row) {
    Optional<String> contract =
        row.find(Contracts.CONTRACT)
            .map(name -> contracts.add(name, row.at(Contracts.CONTRACT), findings));
    Optional<String> item = itemOrAll(row, Contracts.ITEM);
    if (contract.isPresent() && item.isPresent()) {
      requireOnce(row, List.of(Contracts.ITEM), item.get(), contract.get());
      offers.computeIfAbsent(item.get(), i -> new LinkedHashMap<>()).put(contract.get(), row);
    }
  }

  private void addFlexibility(Values row) {
    Optional<String> contract = contracts.resolve(row, Flexibilities.CONTRACT, findings);
    Optional<String> item = itemOrAll(row, Flexibilities.ITEM);
    if (contract.isPresent() && item.isPresent()) {
      if (!item.get().equals(ALL)) {
        requireOffer(item.get(), contract.get(), row.at(Flexibilities.CONTRACT));
      }
      requireOnce(
          row,
          List.of(Flexibilities.CONTRACT, Flexibilities.ITEM),
          item.get(),
          contract.get(),
          row.find(Flexibilities.AHEAD),
          row.find(Flexibilities.MADE_IN));
      flexibilityRows
          .computeIfAbsent(new ItemContract(item.get(), contract.get()), k -> new ArrayList<>())
          .add(row);
    }
  }

  /**
   * Refuses a second row with this key whose names are spelt differently, such as 7 for 007. The
   * reader finds only the duplicates that are spelt alike.
   */
  void requireOnce(Values row, List<Field<String>> names, Object... key) {
    Values first = byKey.putIfAbsent(List.of(names, List.of(key)), row);
    if (first == null) {
      return;
    }
    for (Field<String> name : names) {
      if (!Names.fold(row.get(name)).equals(Names.fold(first.get(name)))) {
        findings.problem(
            row.at(name),
            "this row repeats row %s, with its %s spelt otherwise; keep one of the two"
                .formatted(first.at(name).row() + 1, name.name()));
      }
    }
  }

  void requireOffer(String item, String contract, CellAddress at) {
    if (!offers(item).containsKey(contract)) {
      findings.problem(
          at,
          "Contract "
              + contract
              + " is not offered"
              + Item.forName(item)
              + "; add a row to Contracts or remove this one");
    }
  }

  private Optional<String> itemOrAll(Values row, Field<String> field) {
    return row.find(field).filter(ALL::equals).or(() -> items.resolve(row, field, findings));
  }

  List<Values> demand(String item) {
    return demand.getOrDefault(item, List.of());
  }

  /** By contract. An item's own row replaces the one for all items. */
  Map<String, Values> offers(String item) {
    Map<String, Values> rows = new LinkedHashMap<>(offers.getOrDefault(ALL, Map.of()));
    rows.putAll(offers.getOrDefault(item, Map.of()));
    return rows;
  }

  /**
   * The rows of Flexibility. Those for all items come first, so that an item's own replace them.
   */
  List<Values> flexibilityRows(String item, String contract) {
    return Stream.of(ALL, item)
        .distinct()
        .flatMap(
            key ->
                flexibilityRows.getOrDefault(new ItemContract(key, contract), List.of()).stream())
        .toList();
  }

  /** The item's own rows of Settings. */
  Map<Field<Double>, Values> settings(String item) {
    return settings.getOrDefault(item, Map.of());
  }
}
