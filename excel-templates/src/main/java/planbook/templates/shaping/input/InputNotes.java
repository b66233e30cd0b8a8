package planbook.templates.shaping.input;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.models.shaping.input.Conditions;
import planbook.models.shaping.input.Portfolio;
import planbook.models.shaping.input.Uncertainty;
import planbook.templates.model.Words;
import planbook.templates.shaping.schema.ShapingSettings;
import planbook.templates.shaping.schema.ShapingSheets.Components;
import planbook.templates.shaping.schema.ShapingSheets.Forecast;
import planbook.templates.shaping.schema.ShapingSheets.Supply;

/** Notes on input that is valid, but may not be what the planner meant. */
record InputNotes(
    Input input, PortfolioMapping mapping, Portfolio portfolio, Conditions conditions) {
  void write() {
    rowsOutsideHorizon(
        input.table(Forecast.SHEET),
        Forecast.WEEK,
        "at most " + PortfolioMapping.MOST_WEEKS + " weeks are planned");
    if (input.table(Supply.SHEET).size() > 0) {
      rowsOutsideHorizon(input.table(Supply.SHEET), Supply.WEEK, "the forecast ends before");
      supplyGaps();
    }
    correlation();
  }

  private void rowsOutsideHorizon(Table table, Field<CalendarWeek> week, String whyLate) {
    table
        .rows()
        .filter(row -> mapping.weeksAhead(row, week) < 0)
        .findFirst()
        .ifPresent(
            row ->
                input
                    .findings()
                    .note(
                        row.at(week),
                        "Rows before the current week, such as this one, are left out."));
    table
        .rows()
        .filter(row -> mapping.weeksAhead(row, week) >= portfolio.weeks())
        .findFirst()
        .ifPresent(
            row ->
                input
                    .findings()
                    .note(
                        row.at(week),
                        "Rows as late as this one are left out, since " + whyLate + "."));
  }

  /** A supply plan that is merely incomplete looks like a shortage, and would be shaped as one. */
  private void supplyGaps() {
    Table supply = input.table(Supply.SHEET);
    Set<Integer> supplied =
        supply.rows().map(row -> row.get(Supply.COMPONENT)).collect(Collectors.toSet());
    Table components = input.table(Components.SHEET);
    for (int component = 0; component < components.size(); component++) {
      if (!supplied.contains(component)) {
        input
            .findings()
            .note(
                components.row(component).at(Components.COMPONENT),
                components.shown(component, Components.COMPONENT)
                    + " has no row on "
                    + supply.sheet()
                    + ", so only its stock can be used.");
      }
    }
    int last =
        supply.rows().mapToInt(row -> mapping.weeksAhead(row, Supply.WEEK)).max().orElseThrow();
    if (last + 1 < portfolio.weeks()) {
      input
          .findings()
          .note(
              supply.whole(),
              "Nothing arrives in the last "
                  + Words.count(portfolio.weeks() - Math.max(0, last + 1), "week")
                  + " of the forecast.");
    }
  }

  private void correlation() {
    double lowest = Uncertainty.lowestCorrelation(portfolio.products().size());
    if (conditions.uncertainty().correlation() < lowest) {
      input
          .findings()
          .note(
              input.settings().at(ShapingSettings.DEMAND_CORRELATION),
              String.format(
                  Locale.ROOT,
                  "%d products cannot all move against each other so strongly. The correlation is"
                      + " taken as %.3f, the lowest possible.",
                  portfolio.products().size(),
                  lowest));
    }
  }
}
