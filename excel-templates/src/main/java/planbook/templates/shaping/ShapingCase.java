package planbook.templates.shaping;

import java.util.Locale;
import planbook.io.cells.BadInputException;
import planbook.io.tables.Input;
import planbook.models.shaping.problem.Conditions;
import planbook.models.shaping.problem.Portfolio;
import planbook.models.shaping.problem.Uncertainty;
import planbook.templates.shaping.ShapingSheets.Components;
import planbook.templates.shaping.ShapingSheets.Products;

/** A workbook that is fit to be shaped or simulated. */
record ShapingCase(
    Portfolio portfolio, Responses responses, Conditions conditions, Labels labels, long seed) {

  /** Throws all of the input's problems at once. */
  static ShapingCase of(Input input) throws BadInputException {
    CustomerTypes types = new CustomerTypes(input);
    new PortfolioChecks(input).run(types);
    Responses responses = new Responses(input, types);
    input.findings().throwIfAny();
    Portfolio portfolio = new PortfolioMapping(input, types).portfolio();
    Conditions conditions = ShapingSettings.conditions(input.settings());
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
    Labels labels =
        new Labels(
            input.settings().get(ShapingSettings.CURRENT_WEEK),
            input.table(Products.SHEET).rows().map(row -> row.get(Products.PRODUCT)).toList(),
            input.table(Components.SHEET).rows().map(row -> row.get(Components.COMPONENT)).toList(),
            types.names());
    return new ShapingCase(
        portfolio, responses, conditions, labels, ShapingSettings.seed(input.settings()));
  }
}
