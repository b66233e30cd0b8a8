package planbook.templates.copacking.input;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import planbook.io.cells.Findings;
import planbook.io.cells.Names;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.tables.Input;
import planbook.io.tables.Values;
import planbook.templates.copacking.schema.CopackingFeatures;
import planbook.templates.copacking.schema.CopackingSettings;
import planbook.templates.copacking.schema.CopackingSheets.Accuracy;
import planbook.templates.copacking.schema.CopackingSheets.Calendar;
import planbook.templates.copacking.schema.CopackingSheets.Forecast;
import planbook.templates.copacking.schema.CopackingSheets.Keys;
import planbook.templates.copacking.schema.CopackingSheets.Orders;
import planbook.templates.copacking.schema.CopackingSheets.Products;
import planbook.templates.copacking.schema.CopackingSheets.Rates;
import planbook.templates.copacking.schema.CopackingSheets.Released;
import planbook.templates.copacking.schema.CopackingSheets.Sites;
import planbook.templates.model.Words;

/** Finds the problems that involve several cells. Cells that could not be read are skipped. */
final class InputChecks {
  private final Input input;
  private final Findings findings;

  private InputChecks(Input input) {
    this.input = input;
    findings = input.findings();
  }

  static void run(Input input) {
    InputChecks checks = new InputChecks(input);
    input
        .table(Sites.SHEET)
        .rows()
        .forEach(site -> checks.minBelowMax(site, Sites.MIN, site, Sites.MAX));
    input.table(Calendar.SHEET).rows().forEach(checks::calendarBand);
    input.settings().find(CopackingSettings.CURRENT_WEEK).ifPresent(checks::firmRows);
    if (input
        .settings()
        .find(CopackingSettings.DEMAND_BASIS)
        .orElse("")
        .equals(CopackingSettings.NEWSVENDOR)) {
      checks.newsvendor();
    }
    checks.forecastSheet();
    input.table(Products.SHEET).rows().forEach(checks::backlog);
  }

  private void backlog(Values product) {
    double stock = product.find(Products.STOCK).orElse(0.0);
    if (stock < 0 && product.find(Products.BACKORDER_COST).isEmpty()) {
      findings.problem(
          product.at(Products.STOCK),
          "Stock "
              + Words.number(stock)
              + " is negative; enter 0 or more, or give the product a Backorder cost if this is"
              + " demand that still waits");
    }
  }

  private void forecastSheet() {
    boolean fromSales =
        input
                .settings()
                .find(CopackingSettings.DEMAND_BASIS)
                .orElse("")
                .equals(CopackingSettings.LEARNED)
            && input.table(Orders.SHEET).size() > 0;
    if (!fromSales) {
      input.require(Forecast.SHEET);
    }
  }

  private void minBelowMax(
      Values minRow, Field<Double> minColumn, Values maxRow, Field<Double> maxColumn) {
    double min = minRow.find(minColumn).orElse(0.0);
    double max = maxRow.find(maxColumn).orElse(Double.POSITIVE_INFINITY);
    if (min > max) {
      findings.problem(
          minRow.at(minColumn),
          "Min shifts "
              + Words.number(min)
              + " is above Max shifts "
              + Words.number(max)
              + " in "
              + maxRow.at(maxColumn)
              + "; lower the one or raise the other");
    }
  }

  private void calendarBand(Values week) {
    Optional<Values> site = week.find(Keys.SITE).map(input.table(Sites.SHEET)::row);
    boolean ownMin = week.find(Calendar.MIN).isPresent();
    boolean ownMax = week.find(Calendar.MAX).isPresent();
    if (ownMin && ownMax) {
      minBelowMax(week, Calendar.MIN, week, Calendar.MAX);
    } else if (ownMin) {
      site.ifPresent(usual -> minBelowMax(week, Calendar.MIN, usual, Sites.MAX));
    } else if (ownMax
        && site.flatMap(usual -> usual.find(Sites.MIN)).orElse(0.0) > week.get(Calendar.MAX)) {
      findings.problem(
          week.at(Calendar.MAX),
          "Max shifts "
              + Words.number(week.get(Calendar.MAX))
              + " is below the site's usual Min shifts; give this week its own Min shifts too");
    }
  }

  private void firmRows(CalendarWeek now) {
    Set<List<Integer>> rates = new HashSet<>();
    input.table(Rates.SHEET).rows().forEach(rate -> pair(rate).ifPresent(rates::add));
    Map<List<Integer>, Values> firstOfWeek = new HashMap<>();
    Map<List<Integer>, Values> firstOfSite = new HashMap<>();
    for (Values row : input.table(Released.SHEET).rows().toList()) {
      int week = row.find(Released.WEEK).map(CalendarWeek::index).orElse(Integer.MIN_VALUE);
      List<Integer> pair = pair(row).orElse(null);
      Double quantity = row.find(Released.QUANTITY).orElse(null);
      if (week < now.index() || pair == null || quantity == null) {
        continue;
      }
      if (quantity != Math.rint(quantity)) {
        findings.problem(
            row.at(Released.QUANTITY),
            "Quantity "
                + Words.number(quantity)
                + " is firm, and releases are whole units; round it");
      }
      if (quantity > 0 && !rates.contains(pair) && input.table(Rates.SHEET).size() > 0) {
        findings.problem(
            row.at(Keys.SITE),
            "this release is firm, but Rates has no row for "
                + names(pair)
                + "; add one there or choose another site");
      }
      Values twin = firstOfSite.putIfAbsent(List.of(pair.get(0), pair.get(1), week), row);
      Values rival = quantity > 0 ? firstOfWeek.putIfAbsent(List.of(pair.get(0), week), row) : null;
      if (twin != null) {
        findings.problem(
            row.at(Released.QUANTITY),
            names(pair)
                + " already has a firm row for this week in "
                + twin.at(Released.QUANTITY).cell()
                + "; keep one of the two");
      } else if (rival != null) {
        findings.problem(
            row.at(Keys.SITE),
            "a product goes to one site a week, and "
                + rival.at(Keys.SITE).cell()
                + " already sends this one elsewhere; keep one of the two");
      }
    }
  }

  private static Optional<List<Integer>> pair(Values row) {
    return row.find(Keys.PRODUCT)
        .flatMap(product -> row.find(Keys.SITE).map(site -> List.of(product, site)));
  }

  private String names(List<Integer> pair) {
    return input.table(Products.SHEET).row(pair.get(0)).find(Products.PRODUCT).orElse("the product")
        + " at "
        + input.table(Sites.SHEET).row(pair.get(1)).find(Sites.SITE).orElse("the site");
  }

  private void newsvendor() {
    List<String> groups =
        input
            .table(Accuracy.SHEET)
            .rows()
            .flatMap(row -> row.find(Accuracy.GROUP).stream())
            .distinct()
            .toList();
    if (groups.isEmpty()) {
      findings.problem(
          input.settings().at(CopackingSettings.DEMAND_BASIS),
          "the newsvendor basis needs forecast errors; fill the sheet Accuracy, or choose maximum"
              + " forecast"
              + CopackingFeatures.ACCURACY.hint());
      return;
    }
    Set<String> known = groups.stream().map(Names::fold).collect(Collectors.toSet());
    for (Values product : input.table(Products.SHEET).rows().toList()) {
      String group = product.find(Products.ACCURACY_GROUP).orElse("");
      if (!group.isEmpty() && !known.contains(Names.fold(group))) {
        findings.problem(
            product.at(Products.ACCURACY_GROUP),
            "Accuracy group "
                + group
                + " is not in Accuracy"
                + Names.advice(group, groups, "add it there"));
      }
      if (!group.isEmpty() && product.find(Products.EXCESS_COST).orElse(1.0) == 0) {
        findings.problem(
            product.at(Products.EXCESS_COST),
            "Excess cost is blank or 0, so the newsvendor basis would plan without limit; enter"
                + " what an unsold unit costs");
      }
    }
  }
}
