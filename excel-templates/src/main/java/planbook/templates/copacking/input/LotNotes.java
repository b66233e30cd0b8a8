package planbook.templates.copacking.input;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import planbook.io.cells.CellAddress;
import planbook.io.schema.Field;
import planbook.io.tables.Input;
import planbook.io.tables.Values;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.LotRule;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.SiteContract;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.templates.copacking.schema.CopackingSheets.Keys;
import planbook.templates.copacking.schema.CopackingSheets.Products;
import planbook.templates.copacking.schema.CopackingSheets.Rates;
import planbook.templates.copacking.schema.CopackingSheets.Released;
import planbook.templates.copacking.schema.LotColumns;
import planbook.templates.model.Words;

/** Notes on lot rules that no release can keep, and on firm rows that break one. */
record LotNotes(Input input, CopackingInput model, WeeklyProblem problem, Labels labels) {
  void write() {
    input.table(Rates.SHEET).rows().forEach(this::smallestRun);
    for (int index = 0; index < model.released().size(); index++) {
      Release release = model.released().get(index);
      CellAddress cell = input.table(Released.SHEET).row(index).at(Released.QUANTITY);
      if (release.week().since(model.currentWeek()) >= 0) {
        brokenRule(model, release, labels)
            .ifPresent(text -> input.findings().note(cell, text + " It is kept as it is."));
      }
    }
  }

  /** A sentence on the lot rule that a release breaks, if it does. */
  static Optional<String> brokenRule(CopackingInput model, Release release, Labels labels) {
    long quantity = Math.round(release.quantity());
    return model
        .products()
        .get(release.product())
        .rateAt(release.site())
        .map(Rate::lots)
        .filter(lots -> !lots.allows(quantity))
        .map(
            lots ->
                "This release of "
                    + Words.count((double) quantity, "unit")
                    + (quantity < lots.minimum()
                        ? " is below the Minimum quantity of "
                            + Words.number((double) lots.minimum())
                        : " is no whole multiple of " + Words.number((double) lots.multiple()))
                    + " at "
                    + labels.site(release.site())
                    + ".");
  }

  private void smallestRun(Values row) {
    int site = row.get(Keys.SITE);
    ProductProblem product = problem.product(row.get(Keys.PRODUCT));
    SiteContract contract = problem.site(site);
    LotRule lots = product.lots(site);
    if (lots.smallest() == 1 && lots.setupShifts() == 0) {
      return;
    }
    double ceiling =
        IntStream.range(0, contract.weeks())
            .mapToDouble(week -> contract.band(week).ceiling())
            .max()
            .orElse(0);
    double line = contract.technologyLimit(product.product().technology());
    double shifts = product.rate(site).shifts((double) lots.smallest());
    if (Math.min(ceiling, line) > 0
        && shifts > Math.min(ceiling, line) + WeeklyProblem.SHIFT_TOLERANCE) {
      Function<LotColumns, Field<Double>> column =
          lots.smallest() == 1 || lots.setupShifts() >= Math.min(ceiling, line)
              ? LotColumns::setupShifts
              : lots.minimum() > lots.multiple() ? LotColumns::minimum : LotColumns::multiple;
      CellAddress cell =
          row.find(column.apply(Rates.LOTS)).isPresent()
              ? row.at(column.apply(Rates.LOTS))
              : input
                  .table(Products.SHEET)
                  .row(row.get(Keys.PRODUCT))
                  .at(column.apply(Products.LOTS));
      input
          .findings()
          .note(
              cell,
              "The smallest run of "
                  + labels.product(row.get(Keys.PRODUCT))
                  + " at "
                  + labels.site(site)
                  + ", "
                  + Words.count((double) lots.smallest(), "unit")
                  + ", takes "
                  + Words.count(shifts, "shift")
                  + ". That is above "
                  + (ceiling <= line
                      ? "the site's ceiling of " + Words.number(ceiling)
                      : "its technology's limit of " + Words.number(line))
                  + ", so the site cannot make it.");
    }
  }
}
