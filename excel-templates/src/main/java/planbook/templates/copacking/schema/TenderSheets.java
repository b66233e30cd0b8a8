package planbook.templates.copacking.schema;

import java.util.List;
import planbook.io.schema.Field;
import planbook.io.schema.Schema;
import planbook.io.schema.SheetSpec;
import planbook.io.schema.Types;
import planbook.templates.copacking.schema.CopackingSheets.Keys;
import planbook.templates.copacking.schema.CopackingSheets.Sites;

/** What a tender reads beyond the weekly plan's input. */
public final class TenderSheets {
  public static final String QUICK = "quick";

  public static final Field<String> QUALITY =
      Field.of(
              "Tender quality",
              Types.choice("full", QUICK),
              "Full backtests every offer. Quick costs one plan for each, and leaves forecast"
                  + " errors out.")
          .byDefault("full");
  public static final Field<Double> PATHS =
      Field.of(
              "Tender paths",
              Types.whole(2, 200),
              "Without history: how many courses of demand are drawn from Accuracy.")
          .byDefault(5.0);

  private TenderSheets() {}

  /** The sites of each offer. */
  public static final class Offers {
    private static final String FREE = "For a new site, blank is no charge.";

    public static final Field<String> OFFER =
        Field.of("Offer", Types.text(), "Its name. Its rows are all the sites that you would use.");
    public static final Field<String> SITE =
        Field.of("Site", Types.text(), "A site from Sites, or a new one.").alsoCalled("Co-packer");
    public static final Field<Double> LEAD_TIME = override(Sites.LEAD_TIME, "A new site needs it.");
    public static final Field<Double> MIN = override(Sites.MIN, "");
    public static final Field<Double> MAX =
        override(Sites.MAX, "A new site needs it or a ceiling.");
    public static final Field<Double> CEILING = override(Sites.CEILING, "");
    public static final Field<Double> MAX_INCREASE = override(Sites.MAX_INCREASE, "");
    public static final Field<Double> MAX_DECREASE = override(Sites.MAX_DECREASE, "");
    public static final Field<Double> OVER_MAX_COST = override(Sites.OVER_MAX_COST, FREE);
    public static final Field<Double> UNDER_MIN_COST = override(Sites.UNDER_MIN_COST, FREE);
    public static final Field<Double> PART_SHIFT_COST = override(Sites.PART_SHIFT_COST, FREE);
    public static final Field<Double> LAST_WEEK =
        override(Sites.LAST_WEEK, "Today's is dropped if it lies outside a changed band.");
    public static final Field<Double> PRICE_FACTOR =
        Field.of(
                "Price factor",
                Types.number().positive().atMost(10),
                "Multiplies all prices of the site; 1.03 is 3% dearer.")
            .byDefault(1.0);
    public static final Field<Integer> RATES_LIKE =
        Field.of(
                "Rates like",
                Types.keyOf(Sites.SHEET),
                "The site whose rates it starts from, if not its own. Offer rates go before them.")
            .optional();
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Offers",
                "The offers of a tender. Give each offer a row for every site that you would then"
                    + " use, also those that stay as they are, with the terms that differ from"
                    + " today's.",
                OFFER,
                SITE,
                PRICE_FACTOR,
                LEAD_TIME,
                MIN,
                MAX,
                CEILING,
                MAX_INCREASE,
                MAX_DECREASE,
                OVER_MAX_COST,
                UNDER_MIN_COST,
                PART_SHIFT_COST,
                LAST_WEEK,
                RATES_LIKE)
            .optional()
            .unique(OFFER, SITE)
            .atMost(1000);

    private Offers() {}

    private static Field<Double> override(Field<Double> usual, String more) {
      return Field.of(usual.name(), usual.type(), ("Blank keeps the site's own. " + more).strip())
          .in(usual.unit())
          .alsoCalled(usual.aliases().toArray(String[]::new))
          .optional();
    }
  }

  /** Quoted prices. */
  public static final class OfferRates {
    public static final Field<String> OFFER =
        Field.of("Offer", Types.text(), "An offer from Offers.");
    public static final Field<String> SITE =
        Field.of("Site", Types.text(), "One of the offer's sites. Blank is all of them.")
            .alsoCalled("Co-packer")
            .optional();
    public static final Field<Double> UNIT_COST =
        Field.of("Unit cost", Types.number(), "The quoted price.")
            .in("money per unit")
            .alsoCalled("Price");
    public static final Field<Double> UNITS_PER_SHIFT =
        Field.of(
                "Units per shift",
                Types.number().positive(),
                "The quoted speed. Blank takes the site's, or else that of the product's own site.")
            .in("units")
            .optional();
    public static final LotColumns LOTS =
        LotColumns.of("Blank keeps the site's, or else takes the value on Products.");
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Offer rates",
                "The prices that an offer in a tender quotes for single products.",
                OFFER,
                Keys.PRODUCT,
                SITE,
                UNIT_COST,
                UNITS_PER_SHIFT,
                LOTS.minimum(),
                LOTS.multiple(),
                LOTS.setupCost(),
                LOTS.setupShifts())
            .optional()
            .unique(OFFER, Keys.PRODUCT, SITE);

    private OfferRates() {}
  }

  public static Schema addedTo(Schema schema) {
    return schema.and(List.of(QUALITY, PATHS), List.of(Offers.SHEET, OfferRates.SHEET));
  }
}
