package planbook.templates.copacking.schema;

import java.util.List;
import planbook.io.schema.Field;
import planbook.io.schema.Schema;
import planbook.io.schema.SheetSpec;
import planbook.io.schema.Types;
import planbook.templates.copacking.schema.CopackingSheets.Keys;
import planbook.templates.copacking.schema.CopackingSheets.Products;
import planbook.templates.copacking.schema.CopackingSheets.Rates;
import planbook.templates.copacking.schema.CopackingSheets.Sites;
import planbook.templates.model.CommonSettings;

/** What the task rates reads. */
public final class RatesSheets {
  public static final Field<Double> TRIP_COST =
      Field.of(
              "Truck cost per trip",
              Types.number(),
              "For working out rates: a full truck's fixed cost.")
          .byDefault(0.0);
  public static final Field<Double> KM_COST =
      Field.of(
              "Truck cost per km",
              Types.number(),
              "For working out rates: a full truck's cost per km.")
          .byDefault(0.0);
  public static final Field<String> REPLACE =
      Field.of(
              "Replace rates",
              Types.choice("no", "yes"),
              "Whether working out rates also replaces rows that Rates already has.")
          .byDefault("no");

  public static final Field<String> TYPE =
      Field.of("Manipulation type", Types.text(), "The kind of work, such as Half display.");

  /** The sheet that is being built need not be there yet. */
  public static final SheetSpec RATES = Rates.SHEET.optional();

  private RatesSheets() {}

  /** One site's price and speed for each product. */
  public static final class Known {
    public static final Field<String> PRODUCT =
        Field.of("Product", Types.text(), "A product from Products, or a new one.")
            .alsoCalled("SKU");
    public static final Field<Double> PRICE =
        Field.of("Price", Types.number(), "For the work alone, without transport and handling.")
            .in("money per unit");
    public static final Field<String> CATEGORY =
        Field.of("Category", Types.text(), "Picks its rows on Routes.").byDefault("");
    public static final Field<Double> EXPLOSION =
        Field.of(
                "Explosion factor",
                Types.number().positive().atMost(1000),
                "The space it takes when packed, as a multiple of what goes into it.")
            .byDefault(1.0);
    public static final Field<Double> PER_PALLET =
        Field.of("Units per pallet", Types.number().positive(), "When packed. Handling needs it.")
            .optional();
    public static final Field<Double> PER_TRUCK =
        Field.of("Units per truck", Types.number().positive(), "When packed. Transport needs it.")
            .optional();
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Known rates",
                "Each product's price and speed at the one site where you know" + " them.",
                PRODUCT,
                Keys.SITE,
                PRICE,
                Rates.UNITS_PER_SHIFT,
                TYPE,
                CATEGORY,
                EXPLOSION,
                PER_PALLET,
                PER_TRUCK)
            .optional()
            .unique(PRODUCT)
            .atMost(50_000);

    private Known() {}
  }

  /** How the sites compare. */
  public static final class Factors {
    public static final Field<Double> COST =
        Field.of(
            "Cost factor",
            Types.number().positive(),
            "The site's price relative to the other sites'; 0.9 against 1 is 10% cheaper.");
    public static final Field<Double> SPEED =
        Field.of(
            "Speed factor",
            Types.number().positive(),
            "Its units per shift relative to the other sites'.");
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Site factors",
                "How sites compare for each kind of work. Without a row, the"
                    + " site cannot do it.",
                TYPE,
                Keys.SITE,
                COST,
                SPEED)
            .optional()
            .unique(TYPE, Keys.SITE);

    private Factors() {}
  }

  /** The way through each site. */
  public static final class Routes {
    public static final Field<String> CATEGORY =
        Field.of("Category", Types.text(), "A category on Known rates. Blank is all others.")
            .byDefault("");
    public static final Field<Double> PLANT_TO_DC = km("Plant to DC", "To the supplying centre.");
    public static final Field<Double> DC_TO_SITE = km("DC to site", "From there to the site.");
    public static final Field<Double> SITE_TO_DC = km("Site to DC", "Packed, to the final centre.");
    public static final Field<Double> DIRECT =
        km("Direct", "From the plant to the final centre, as unpacked products go.");
    public static final Field<Double> HANDLING =
        Field.of("Handling cost", Types.number(), "Due for each pallet to and from the site.")
            .in("money per pallet")
            .byDefault(0.0);
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Routes",
                "Distances and handling by way of each site. Without a row," + " there are none.",
                Keys.SITE,
                CATEGORY,
                PLANT_TO_DC,
                DC_TO_SITE,
                SITE_TO_DC,
                DIRECT,
                HANDLING)
            .optional()
            .unique(Keys.SITE, CATEGORY);

    private Routes() {}

    private static Field<Double> km(String name, String help) {
      return Field.of(name, Types.number(), help).in("km").blankMeans(0.0);
    }
  }

  public static Schema addedTo(Schema schema) {
    return schema.and(
        List.of(TRIP_COST, KM_COST, REPLACE), List.of(Known.SHEET, Factors.SHEET, Routes.SHEET));
  }

  public static Schema schema() {
    return addedTo(CommonSettings.around(List.of(), List.of(Sites.SHEET, Products.SHEET, RATES)));
  }
}
