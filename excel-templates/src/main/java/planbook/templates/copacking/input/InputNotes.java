package planbook.templates.copacking.input;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Names;
import planbook.io.tables.Input;
import planbook.io.tables.Values;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.DemandBasis;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.input.ShiftBand;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.SiteContract;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.templates.copacking.schema.CopackingSheets.Calendar;
import planbook.templates.copacking.schema.CopackingSheets.Forecast;
import planbook.templates.copacking.schema.CopackingSheets.Keys;
import planbook.templates.copacking.schema.CopackingSheets.Products;
import planbook.templates.copacking.schema.CopackingSheets.Released;
import planbook.templates.copacking.schema.CopackingSheets.Sites;
import planbook.templates.copacking.schema.CopackingSheets.Technologies;
import planbook.templates.model.Words;

/** Notes on input that is valid, but may not be what the planner meant. */
public record InputNotes(Input input, CopackingInput model, WeeklyProblem problem, Labels labels) {
  public void write() {
    forecast(model.withDemand(InputMapping.forecast(input), List.of()));
    IntStream.range(0, model.sites().size()).forEach(this::site);
    input.table(Calendar.SHEET).rows().forEach(this::calendar);
    IntStream.range(0, model.products().size()).forEach(this::product);
    technologies();
    released();
    new LotNotes(input, model, problem, labels).write();
    new MaterialNotes(input, model, labels).write();
    keptHistory();
  }

  private void keptHistory() {
    List<String> unknown = KeptMapping.unknownProducts(input);
    if (!unknown.isEmpty()) {
      note(
          input.table(Products.SHEET).whole(),
          "The kept history of "
              + Words.list(unknown)
              + " is passed over, since Products has no such name. If you have renamed a product,"
              + " rename it on the Kept sheets too.");
    }
  }

  private void note(CellAddress where, String message) {
    input.findings().note(where, message);
  }

  private void forecast(CopackingInput entered) {
    CellAddress sheet = input.table(Forecast.SHEET).whole();
    entered
        .forecastSnapshot()
        .filter(
            made ->
                !made.equals(entered.currentWeek())
                    || entered.forecast().stream().anyMatch(row -> row.knownFrom() == null))
        .ifPresent(
            made -> {
              long undated =
                  entered.forecast().stream().filter(row -> row.knownFrom() == null).count();
              note(
                  sheet,
                  "The forecast made in "
                      + labels.weekText(made.since(entered.currentWeek()))
                      + " is used."
                      + (undated == 0
                          ? ""
                          : " It also replaces the "
                              + Words.count((double) undated, "row")
                              + " without Made in."));
            });
    Week snapshot = entered.forecastSnapshot().orElse(null);
    List<Integer> weeks =
        entered.forecast().stream()
            .filter(row -> row.quantity() > 0 && Objects.equals(row.knownFrom(), snapshot))
            .map(row -> row.week().since(entered.currentWeek()))
            .toList();
    if (weeks.isEmpty() && model.isLearned() && !model.orders().isEmpty()) {
      return;
    }
    if (weeks.stream().noneMatch(week -> week >= 0 && week <= problem.lastWeek())) {
      note(
          sheet,
          "There is no forecast from "
              + labels.weekText(0)
              + " to "
              + labels.weekText(problem.lastWeek())
              + ". Is Current week right?");
    } else if (weeks.stream().anyMatch(week -> week < 0) && !model.isLearned()) {
      note(
          sheet,
          "Forecasts for weeks before " + labels.weekText(0) + " are past, and are left out.");
    }
  }

  private void site(int index) {
    Values row = input.table(Sites.SHEET).row(index);
    SiteContract contract = problem.site(index);
    ShiftBand band = contract.site().band();
    if (contract.decreaseDropped()) {
      note(
          row.at(Sites.MAX_DECREASE),
          "Max decrease would keep "
              + labels.site(index)
              + " above its ceiling in "
              + labels.weekText(0)
              + ", so it is dropped for that week.");
    }
    if (contract.weeks() == 0) {
      note(
          row.at(Sites.LEAD_TIME),
          "Nothing from "
              + labels.site(index)
              + " can arrive within the horizon, so it gets no releases.");
    }
    if (Double.isFinite(band.max()) && band.max() > band.ceiling()) {
      note(
          row.at(Sites.CEILING),
          "The ceiling is below Max shifts, and is the limit that holds."
              + unreachable(band.min(), band.ceiling()));
    }
  }

  private void calendar(Values row) {
    ShiftBand band =
        requireNonNull(
            model
                .sites()
                .get(row.get(Keys.SITE))
                .calendar()
                .get(InputMapping.week(row.get(Calendar.WEEK))));
    if (band.min() > band.ceiling()) {
      note(
          row.at(Calendar.CEILING),
          "This week keeps Min shifts of "
              + Words.number(band.min())
              + "."
              + unreachable(band.min(), band.ceiling()));
    }
  }

  private static String unreachable(double min, double ceiling) {
    return min > ceiling
        ? " The minimum cannot be reached, and the missing shifts are charged."
        : "";
  }

  private void product(int index) {
    Values row = input.table(Products.SHEET).row(index);
    ProductProblem product = problem.product(index);
    boolean wanted =
        IntStream.rangeClosed(0, problem.lastWeek()).anyMatch(week -> product.demand(week) > 0);
    if (wanted && IntStream.range(0, model.sites().size()).noneMatch(product::mayUse)) {
      String where =
          product.product().rates().isEmpty()
              ? ""
              : " at its current site, and allocation is fixed";
      note(
          row.at(Products.PRODUCT),
          labels.product(index)
              + " has demand but no row in Rates"
              + where
              + ", so it cannot be made.");
    }
    if (wanted
        && model.rules().demandBasis() instanceof DemandBasis.Newsvendor
        && row.get(Products.ACCURACY_GROUP).isEmpty()) {
      note(
          row.at(Products.ACCURACY_GROUP),
          labels.product(index) + " has no accuracy group, so its forecast is taken as exact.");
    }
  }

  private void technologies() {
    Set<String> used =
        model.products().stream().map(Product::technology).collect(Collectors.toSet());
    input
        .table(Technologies.SHEET)
        .rows()
        .filter(row -> !used.contains(Names.fold(row.get(Technologies.TECHNOLOGY))))
        .forEach(
            row ->
                note(
                    row.at(Technologies.TECHNOLOGY),
                    "No product has the technology "
                        + row.get(Technologies.TECHNOLOGY)
                        + ", so this limit has no effect."));
  }

  private void released() {
    Set<Release> beyond = Set.copyOf(problem.firmBeyondHorizon());
    Set<Release> seen = new HashSet<>();
    for (int index = 0; index < model.released().size(); index++) {
      Release release = model.released().get(index);
      CellAddress cell = input.table(Released.SHEET).row(index).at(Released.QUANTITY);
      int week = release.week().since(model.currentWeek());
      if (release.quantity() == 0 || week + problem.site(release.site()).leadTime() < 0) {
        continue;
      }
      if (beyond.contains(release)) {
        note(
            cell,
            "This firm release arrives after "
                + labels.weekText(problem.lastWeek())
                + ", so it is outside this plan.");
      } else if (week >= 0 && !problem.product(release.product()).mayUse(release.site())) {
        note(
            cell,
            "This firm release goes to another site than the product's own. It is kept, although"
                + " allocation is fixed.");
      } else if (!seen.add(release)) {
        note(cell, "This row repeats an earlier one. Both are counted as on their way.");
      }
    }
  }
}
