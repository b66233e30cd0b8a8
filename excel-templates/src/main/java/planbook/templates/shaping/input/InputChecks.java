package planbook.templates.shaping.input;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import planbook.io.cells.Findings;
import planbook.io.cells.Names;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.io.tables.Values;
import planbook.templates.model.Words;
import planbook.templates.shaping.schema.ShapingSheets.Bom;
import planbook.templates.shaping.schema.ShapingSheets.Forecast;
import planbook.templates.shaping.schema.ShapingSheets.Products;

/** Checks between the cells on products and demand. They run on all cells that could be read. */
final class InputChecks {
  private static final int MOST_TYPES = 50;
  private static final int MOST_SEGMENTS = 3000;

  private final Input input;
  private final Findings findings;
  private final Table products;

  InputChecks(Input input) {
    this.input = input;
    findings = input.findings();
    products = input.table(Products.SHEET);
  }

  void run(CustomerTypes types) {
    everyProductHasParts();
    marginsAreMoney();
    forecastIsUsable(types);
  }

  private void everyProductHasParts() {
    Table bom = input.table(Bom.SHEET);
    if (!input.hasSheet(Bom.SHEET) || (bom.size() > 0 && !bom.has(Bom.PRODUCT))) {
      return;
    }
    Set<Integer> built =
        bom.rows()
            .filter(row -> row.find(Bom.QUANTITY).orElse(1.0) > 0)
            .flatMap(row -> row.find(Bom.PRODUCT).stream())
            .collect(Collectors.toSet());
    Set<String> seen = new HashSet<>();
    for (int product = 0; product < products.size(); product++) {
      String name = products.shown(product, Products.PRODUCT);
      if (seen.add(Names.fold(name)) && !name.isEmpty() && !built.contains(product)) {
        findings.problem(
            products.row(product).at(Products.PRODUCT),
            "Product "
                + name
                + " has no bill of materials; list its components on "
                + bom.sheet()
                + ", or remove this row");
      }
    }
  }

  private void marginsAreMoney() {
    for (int product = 0; product < products.size(); product++) {
      Values row = products.row(product);
      if (row.find(Products.MARGIN).orElse(0.0)
          > row.find(Products.PRICE).orElse(Double.MAX_VALUE)) {
        findings.problem(
            row.at(Products.MARGIN),
            "Margin "
                + products.shown(product, Products.MARGIN)
                + " is above the price of "
                + products.shown(product, Products.PRICE)
                + "; enter the money earned on one unit");
      }
    }
    if (products.size() > 0 && products.rows().allMatch(InputChecks::looksLikeAShare)) {
      findings.note(
          products.row(0).at(Products.MARGIN),
          "All margins are below 1. They are read as money for each unit, not as shares of the"
              + " price.");
    }
  }

  private static boolean looksLikeAShare(Values row) {
    return row.find(Products.MARGIN).orElse(1.0) < 1 && row.find(Products.PRICE).orElse(0.0) > 5;
  }

  private void forecastIsUsable(CustomerTypes types) {
    Table forecast = input.table(Forecast.SHEET);
    long segments =
        forecast
            .rows()
            .map(
                row ->
                    List.of(
                        row.find(Forecast.TYPE).flatMap(types::find), row.find(Forecast.PRODUCT)))
            .distinct()
            .count();
    if (types.names().size() > MOST_TYPES) {
      findings.problem(
          types.cell(MOST_TYPES),
          "there are "
              + types.names().size()
              + " customer types; group them into at most "
              + MOST_TYPES);
    } else if (segments > MOST_SEGMENTS) {
      findings.problem(
          forecast.whole(),
          "there are "
              + Words.number((double) segments)
              + " pairs of customer type and product; at most "
              + Words.number(MOST_SEGMENTS)
              + " can be shaped, so group the types or split the range");
    }
  }
}
