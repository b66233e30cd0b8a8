package planbook.templates.network.input;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import planbook.io.cells.Findings;
import planbook.io.cells.NameList;
import planbook.io.schema.Field;
import planbook.io.schema.SheetSpec;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.io.tables.Values;
import planbook.templates.network.schema.NetworkFeatures;
import planbook.templates.network.schema.NetworkSheets;
import planbook.templates.network.schema.NetworkSheets.Centres;
import planbook.templates.network.schema.NetworkSheets.Factories;
import planbook.templates.network.schema.NetworkSheets.Lanes;
import planbook.templates.network.schema.NetworkSheets.Products;

/** Checks the rules that involve several cells. A cell that is itself invalid is skipped. */
final class InputChecks {
  private final Input input;
  private final Findings findings;
  private final Labels labels;
  private final SalesHistory history;

  private InputChecks(Input input, Labels labels, SalesHistory history) {
    this.input = input;
    this.labels = labels;
    this.history = history;
    findings = input.findings();
  }

  static void run(Input input, Labels labels, SalesHistory history) {
    InputChecks checks = new InputChecks(input, labels, history);
    Stream.of(Products.SHEET, Factories.SHEET, Centres.SHEET, Lanes.INBOUND, Lanes.OUTBOUND)
        .forEach(checks::hasRows);
    checks.oneSpelling(Factories.SHEET, Factories.FACTORY);
    checks.oneSpelling(Factories.SHEET, Factories.SEGMENT);
    checks.oneSpelling(Lanes.INBOUND, Lanes.FACTORY);
    checks.oneSpelling(Lanes.OUTBOUND, Lanes.MARKET);
    checks.lanes();
    for (int product = 0; product < input.table(Products.SHEET).size(); product++) {
      checks.product(product);
    }
    RouteChecks.run(input, labels);
  }

  private void hasRows(SheetSpec sheet) {
    Table table = input.table(sheet);
    if (table.size() == 0 && table.has(sheet.columns().get(0))) {
      findings.problem(table.headerAt(), "the sheet has no rows; a design needs at least one");
    }
  }

  /** Rejects 007 beside 7, which would make two factories or markets, or hide a repeated lane. */
  private void oneSpelling(SheetSpec sheet, Field<String> column) {
    Table table = input.table(sheet);
    NameList names = table.names(column);
    table
        .rows()
        .forEach(
            row ->
                row.find(column)
                    .ifPresent(
                        name ->
                            names.twins(name).stream()
                                .filter(other -> other.length() > name.length())
                                .findFirst()
                                .ifPresent(
                                    padded ->
                                        findings.problem(
                                            row.at(column),
                                            column.name()
                                                + " "
                                                + name
                                                + " is written "
                                                + padded
                                                + " in another row; write both alike, or rename one"
                                                + " if they differ"))));
  }

  private void lanes() {
    input.table(Lanes.INBOUND).rows().forEach(lane -> known(lane, Lanes.FACTORY, labels.factories));
    NameList inbound = input.table(Lanes.INBOUND).names(Lanes.SEGMENT);
    NameList outbound = input.table(Lanes.OUTBOUND).names(Lanes.SEGMENT);
    // A segment with lanes on both sheets is no typo: the planner has taken it off Factories.
    Predicate<String> withdrawn =
        segment -> inbound.find(segment).isPresent() && outbound.find(segment).isPresent();
    Stream.concat(input.table(Lanes.INBOUND).rows(), input.table(Lanes.OUTBOUND).rows())
        .filter(lane -> lane.find(Lanes.SEGMENT).filter(withdrawn).isEmpty())
        .forEach(lane -> known(lane, Lanes.SEGMENT, labels.segments));
  }

  private void known(Values row, Field<String> column, NameList names) {
    row.find(column)
        .filter(name -> names.size() > 0 && names.find(name).isEmpty())
        .ifPresent(
            name ->
                findings.problem(
                    row.at(column),
                    column.name()
                        + " "
                        + name
                        + " is not in "
                        + input.table(Factories.SHEET).sheet()
                        + names.advice(name, "add it there, or remove it here")));
  }

  private void product(int product) {
    Values row = labels.productRow(product);
    known(row, Products.SEGMENT, labels.segments);
    known(row, Products.FACTORY, labels.factories);
    boolean delisted = row.find(Products.MEAN).orElse(1.0) == 0;
    for (Field<Double> column : List.of(Products.MEAN, Products.STD_DEV)) {
      if (!delisted && isBlank(product, column) && !history.has(product)) {
        noDemand(product, column);
      }
    }
    if (row.find(Products.LOT_SIZE).orElse(1.0) == 0 && row.find(Products.MEAN).orElse(1.0) > 0) {
      findings.problem(
          row.at(Products.LOT_SIZE),
          "Lot size 0 cannot meet any demand; enter more than 0, or leave it blank for one lot a"
              + " period");
    }
  }

  /**
   * True for a blank cell, and false for an invalid one, which is reported already. A scenario can
   * blank a filled cell.
   */
  private boolean isBlank(int product, Field<Double> column) {
    Table products = input.table(Products.SHEET);
    Values row = products.row(product);
    return row.find(column).isEmpty()
        && (products.shown(product, column).isEmpty()
            || !row.at(column).sheet().equals(products.sheet()));
  }

  private void noDemand(int product, Field<Double> column) {
    Table products = input.table(Products.SHEET);
    if (products.has(column) || input.table(NetworkSheets.Sales.SHEET).size() > 0) {
      findings.problem(
          products.row(product).at(column),
          column.name()
              + " of "
              + labels.product(product)
              + " is blank, and Sales has no quantity for it; enter a number, which may be 0, or"
              + " add its sales"
              + NetworkFeatures.SALES.hint());
    } else {
      findings.problem(
          products.headerAt(),
          "the column "
              + column.name()
              + " is missing; add it, or give the history on a Sales sheet"
              + NetworkFeatures.SALES.hint());
    }
  }
}
