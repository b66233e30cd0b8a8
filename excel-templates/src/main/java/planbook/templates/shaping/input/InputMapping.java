package planbook.templates.shaping.input;

import planbook.io.cells.BadInputException;
import planbook.io.tables.Input;
import planbook.io.tables.Settings;
import planbook.models.shaping.input.Conditions;
import planbook.models.shaping.input.Portfolio;
import planbook.models.shaping.input.Timing;
import planbook.models.shaping.input.Uncertainty;
import planbook.templates.shaping.schema.ShapingSettings;
import planbook.templates.shaping.schema.ShapingSheets.Components;
import planbook.templates.shaping.schema.ShapingSheets.Products;

/** Typed tables to the model's input, for the tasks shape and simulate. */
public record InputMapping(
    Portfolio portfolio,
    ActionMapping actionMapping,
    Conditions conditions,
    Labels labels,
    long seed) {

  /** Throws all of the input's problems at once. */
  public static InputMapping of(Input input) throws BadInputException {
    CustomerTypes types = new CustomerTypes(input);
    new InputChecks(input).run(types);
    ActionMapping actionMapping = new ActionMapping(input, types);
    input.findings().throwIfAny();
    PortfolioMapping mapping = new PortfolioMapping(input, types);
    Portfolio portfolio = mapping.portfolio();
    Conditions conditions = conditions(input.settings());
    new InputNotes(input, mapping, portfolio, conditions).write();

    Labels labels =
        new Labels(
            input.settings().get(ShapingSettings.CURRENT_WEEK),
            input.table(Products.SHEET).rows().map(row -> row.get(Products.PRODUCT)).toList(),
            input.table(Components.SHEET).rows().map(row -> row.get(Components.COMPONENT)).toList(),
            types.names());
    return new InputMapping(
        portfolio, actionMapping, conditions, labels, ShapingSettings.seed(input.settings()));
  }

  private static Conditions conditions(Settings settings) {
    return new Conditions(
        settings.get(ShapingSettings.SUBSTITUTION_RATE),
        new Uncertainty(
            settings.get(ShapingSettings.DEMAND_CV),
            settings.get(ShapingSettings.DEMAND_CORRELATION),
            settings.get(ShapingSettings.VOLATILITY_DRIFT)),
        settings.get(ShapingSettings.ACTION_TIMING).equals(ShapingSettings.AFTER)
            ? Timing.AFTER_DEMAND
            : Timing.BEFORE_DEMAND,
        1 - settings.get(ShapingSettings.DISCOUNT_RATE));
  }
}
