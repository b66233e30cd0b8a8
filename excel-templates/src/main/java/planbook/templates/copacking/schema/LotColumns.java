package planbook.templates.copacking.schema;

import planbook.io.schema.Field;
import planbook.io.schema.Types;
import planbook.io.tables.Values;
import planbook.models.copacking.input.LotRule;

/**
 * The columns of a lot rule. Rates has them for each site, and Products for the sites whose cell
 * there is blank.
 */
public record LotColumns(
    Field<Double> minimum,
    Field<Double> multiple,
    Field<Double> setupCost,
    Field<Double> setupShifts) {
  /**
   * @param scope the sentence that ends each help text
   */
  static LotColumns of(String scope) {
    return new LotColumns(
        Field.of("Minimum quantity", Types.number(), "The smallest release. " + scope)
            .in("units")
            .optional()
            .addedLater(),
        Field.of(
                "Quantity multiple",
                Types.whole(0, 1e9),
                "Every release is a whole multiple of this, such as a pallet. " + scope)
            .in("units")
            .optional()
            .addedLater(),
        Field.of("Setup cost", Types.number(), "Due for each release. " + scope)
            .in("money per release")
            .optional()
            .addedLater(),
        Field.of(
                "Setup shifts",
                Types.number().atMost(1e9),
                "What each release adds to the site's load. " + scope)
            .in("shifts per release")
            .optional()
            .addedLater());
  }

  /** The rule of a row, with the usual rule's values where its cells are blank. */
  public LotRule read(Values row, LotRule usual) {
    return new LotRule(
        row.find(minimum).map(units -> (long) Math.ceil(units)).orElse(usual.minimum()),
        row.find(multiple).map(units -> Math.max(1, units.longValue())).orElse(usual.multiple()),
        row.find(setupCost).orElse(usual.setupCost()),
        row.find(setupShifts).orElse(usual.setupShifts()));
  }
}
