package planbook.templates.copacking.schema;

import java.util.List;
import java.util.stream.Stream;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.schema.NumberType;
import planbook.io.schema.SheetSpec;
import planbook.io.schema.Types;

/** The input sheets of a co-packing workbook. */
public final class CopackingSheets {
  private static final String SHIFTS = "shifts a week";
  private static final NumberType SHIFT_COUNT = Types.number().atMost(1e9);

  private CopackingSheets() {}

  public static final class Sites {
    public static final Field<String> SITE =
        Field.of("Site", Types.text(), "The co-packing site's name.").alsoCalled("Co-packer");
    public static final Field<Double> LEAD_TIME =
        Field.of(
                "Lead time",
                Types.whole(0, 52),
                "A release arrives at the start of the week this much later.")
            .in("weeks");
    public static final Field<Double> MIN =
        Field.of("Min shifts", SHIFT_COUNT, "The contracted minimum; less costs extra.")
            .in(SHIFTS)
            .alsoCalled("Minimum shifts")
            .blankMeans(0.0);
    public static final Field<Double> MAX =
        Field.of(
                "Max shifts",
                SHIFT_COUNT,
                "The contracted maximum; more costs extra. Blank is no limit.")
            .in(SHIFTS)
            .alsoCalled("Maximum shifts")
            .blankable();
    public static final Field<Double> CEILING =
        Field.of(
                "Ceiling shifts",
                SHIFT_COUNT,
                "The most the site can do at any price. Blank is no limit.")
            .in(SHIFTS)
            .alsoCalled("Ceiling")
            .blankable();
    public static final Field<Double> OVER_MAX_COST =
        Field.of("Over max cost", Types.number(), "Due for each shift above Max shifts.")
            .in("money per shift")
            .blankMeans(0.0);
    public static final Field<Double> UNDER_MIN_COST =
        Field.of("Under min cost", Types.number(), "Due for each shift below Min shifts.")
            .in("money per shift")
            .blankMeans(0.0);
    public static final Field<Double> PART_SHIFT_COST =
        Field.of(
                "Part shift cost",
                Types.number(),
                "Due for each release that is not a whole number of shifts.")
            .in("money per release")
            .blankMeans(0.0);
    public static final Field<Double> MAX_INCREASE =
        Field.of(
                "Max increase",
                Types.share(4),
                "How far the load may rise on the week before. Blank is no limit.")
            .optional();
    public static final Field<Double> MAX_DECREASE =
        Field.of(
                "Max decrease",
                Types.share(1),
                "How far the load may fall on the week before. Blank is no limit.")
            .optional();
    public static final Field<Double> LAST_WEEK =
        Field.of(
                "Last week shifts",
                SHIFT_COUNT,
                "Last week's load, from which the ramp limits start. Zero leaves the current week"
                    + " free.")
            .in("shifts")
            .byDefault(0.0);
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Sites",
                "One row for each co-packing site, with its contract.",
                SITE,
                LEAD_TIME,
                MIN,
                MAX,
                CEILING,
                OVER_MAX_COST,
                UNDER_MIN_COST,
                PART_SHIFT_COST,
                MAX_INCREASE,
                MAX_DECREASE,
                LAST_WEEK)
            .unique(SITE)
            .atMost(50);

    private Sites() {}
  }

  public static final class Products {
    public static final Field<String> PRODUCT =
        Field.of("Product", Types.text(), "The product's code or name.").alsoCalled("SKU");
    public static final Field<String> DESCRIPTION =
        Field.of("Description", Types.text(), "Shown beside the product in results.").byDefault("");
    public static final Field<Integer> CURRENT_SITE =
        Field.of(
                "Current site",
                Types.keyOf(Sites.SHEET),
                "Where it was last made. A product without one gets its first site for free.")
            .optional();
    public static final Field<Double> STOCK =
        Field.of(
                "Stock",
                Types.signed(),
                "On hand at the start of the current week, before arrivals. With a Backorder cost,"
                    + " a negative stock is the demand that still waits.")
            .in("units")
            .alsoCalled("On hand")
            .blankMeans(0.0);
    public static final Field<Double> LOST_SALE_COST =
        Field.of("Lost sale cost", Types.number(), "What it costs not to serve demand.")
            .in("money per unit")
            .alsoCalled("Lost sales cost");
    public static final Field<Double> HOLDING_COST =
        Field.of("Holding cost", Types.number(), "What closing stock costs.")
            .in("money per unit and week");
    public static final Field<Double> RISK_SURCHARGE =
        Field.of(
                "Risk surcharge",
                Types.number(),
                "Added to the holding cost, for the risk that stock is never sold. Learned buffers"
                    + " pay Excess cost for that risk instead.")
            .in("money per unit and week")
            .byDefault(0.0);
    public static final Field<Double> EXCESS_COST =
        Field.of(
                "Excess cost",
                Types.number(),
                "What a unit costs that is never sold. The newsvendor basis needs it, and the"
                    + " learned basis uses it.")
            .in("money per unit")
            .byDefault(0.0);
    public static final Field<Double> SAFETY_TIME =
        Field.of(
                "Safety time",
                Types.whole(0, 52),
                "1 is no safety stock; with 2, closing stock should cover the next week, and so"
                    + " on.")
            .in("weeks")
            .byDefault(1.0);
    public static final Field<String> ACCURACY_GROUP =
        Field.of(
                "Accuracy group",
                Types.text(),
                "Its group on the sheet Accuracy. The learned basis also takes the products of a"
                    + " group as alike.")
            .byDefault("");
    public static final Field<Double> VOLUME =
        Field.of("Volume per unit", Types.number(), "A unit's weight in the fill rate.")
            .byDefault(1.0);
    public static final Field<String> TECHNOLOGY =
        Field.of(
                "Technology",
                Types.text(),
                "The kind of line it needs, if the sheet Technologies limits that.")
            .byDefault("");
    public static final Field<Double> BACKORDER_COST =
        Field.of(
                "Backorder cost",
                Types.number(),
                "With this, unmet demand waits and is served first. Blank means that it is lost.")
            .in("money per unit and week")
            .optional()
            .addedLater();
    public static final LotColumns LOTS =
        LotColumns.of("It holds for every site whose cell on Rates is blank.");
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Products",
                "One row for each product, with its stock and costs.",
                PRODUCT,
                DESCRIPTION,
                CURRENT_SITE,
                STOCK,
                LOST_SALE_COST,
                HOLDING_COST,
                RISK_SURCHARGE,
                EXCESS_COST,
                SAFETY_TIME,
                ACCURACY_GROUP,
                VOLUME,
                TECHNOLOGY,
                BACKORDER_COST,
                LOTS.minimum(),
                LOTS.multiple(),
                LOTS.setupCost(),
                LOTS.setupShifts())
            .unique(PRODUCT)
            .atMost(50_000);

    private Products() {}
  }

  /** The columns that several sheets have. */
  public static final class Keys {
    public static final Field<Integer> PRODUCT =
        Field.of("Product", Types.keyOf(Products.SHEET), "The product.").alsoCalled("SKU");
    public static final Field<Integer> SITE =
        Field.of("Site", Types.keyOf(Sites.SHEET), "The site.").alsoCalled("Co-packer");

    private Keys() {}

    public static Field<CalendarWeek> week(String help) {
      return Field.of("Week", Types.week(), help);
    }

    public static Field<Double> quantity(String help) {
      return Field.of("Quantity", Types.number(), help).in("units").alsoCalled("Qty");
    }
  }

  public static final class Rates {
    public static final Field<Double> UNIT_COST =
        Field.of("Unit cost", Types.number(), "The site's price.").in("money per unit");
    public static final Field<Double> UNITS_PER_SHIFT =
        Field.of("Units per shift", Types.number().positive(), "The site's speed.").in("units");
    public static final LotColumns LOTS = LotColumns.of("Blank takes the value on Products.");
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Rates",
                "The price and speed of a product at a site. Without a row, the site cannot make"
                    + " it.",
                Keys.PRODUCT,
                Keys.SITE,
                UNIT_COST,
                UNITS_PER_SHIFT,
                LOTS.minimum(),
                LOTS.multiple(),
                LOTS.setupCost(),
                LOTS.setupShifts())
            .unique(Keys.PRODUCT, Keys.SITE);

    private Rates() {}
  }

  public static final class Forecast {
    public static final Field<CalendarWeek> WEEK = Keys.week("The week of the demand.");
    public static final Field<Double> QUANTITY =
        Keys.quantity("The expected demand.").blankMeans(0.0);
    public static final Field<CalendarWeek> MADE_IN =
        Field.of(
                "Made in",
                Types.week(),
                "When the forecast was made. The latest that is not after the current week replaces"
                    + " earlier ones whole.")
            .optional();
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Forecast",
                "Expected demand by product and week. Only the learned basis can do without it, and"
                    + " forecasts products that have no row from their sales.",
                Keys.PRODUCT,
                WEEK,
                QUANTITY,
                MADE_IN)
            .alsoCalled("Forecasts")
            .optional()
            .unique(Keys.PRODUCT, WEEK, MADE_IN)
            .orWide(WEEK, QUANTITY);

    private Forecast() {}
  }

  public static final class Orders {
    public static final Field<CalendarWeek> WEEK = Keys.week("The week in which it is due.");
    public static final Field<Double> QUANTITY =
        Keys.quantity("The ordered quantity.").blankMeans(0.0);
    public static final Field<CalendarWeek> PLACED_IN =
        Field.of(
                "Placed in",
                Types.week(),
                "When it was placed. Orders placed after the current week are not known yet.")
            .optional();
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Orders",
                "Customer orders. Where a week's orders add up to more than its forecast, they take"
                    + " its place.",
                Keys.PRODUCT,
                WEEK,
                QUANTITY,
                PLACED_IN)
            .optional()
            .orWide(WEEK, QUANTITY);

    private Orders() {}
  }

  public static final class Released {
    public static final Field<CalendarWeek> WEEK =
        Keys.week("The week of the release, not of its arrival.");
    public static final Field<Double> QUANTITY =
        Keys.quantity(
            "The released quantity. From the current week on, 0 forbids a release at this site.");
    public static final String YES = "yes";
    public static final Field<String> LIMITS_WAIVED =
        Field.of(
                "Limits waived",
                Types.choice(YES, "no"),
                "Yes if the site has agreed to that week's releases, although they pass its ceiling"
                    + " or a ramp limit.")
            .optional()
            .addedLater();
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Released",
                "Releases of past weeks are on their way. Those of the current or a later week are"
                    + " firm: the plan keeps them as they are.",
                Keys.PRODUCT,
                Keys.SITE,
                WEEK,
                QUANTITY,
                LIMITS_WAIVED)
            .optional()
            .orWide(WEEK, QUANTITY);

    private Released() {}
  }

  public static final class Calendar {
    public static final Field<CalendarWeek> WEEK = Keys.week("The week that differs.");
    public static final Field<Double> MIN = override(Sites.MIN);
    public static final Field<Double> MAX = override(Sites.MAX);
    public static final Field<Double> CEILING = override(Sites.CEILING);
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Calendar",
                "Weeks in which a site has other shifts, such as holidays. Ramp limits are lifted"
                    + " into and out of them.",
                Keys.SITE,
                WEEK,
                MIN,
                MAX,
                CEILING)
            .optional()
            .unique(Keys.SITE, WEEK);

    private Calendar() {}

    private static Field<Double> override(Field<Double> usual) {
      return Field.of(
              usual.name(),
              usual.type(),
              "Replaces the site's " + usual.name() + " in this week. Blank keeps it.")
          .in(SHIFTS)
          .alsoCalled(
              Stream.of(usual.aliases().get(0), usual.name().replace(" shifts", ""))
                  .distinct()
                  .toArray(String[]::new))
          .optional();
    }
  }

  public static final class Technologies {
    public static final Field<String> TECHNOLOGY =
        Field.of("Technology", Types.text(), "A technology named on the sheet Products.");
    public static final Field<Double> MAX =
        Field.of(
                "Max shifts",
                SHIFT_COUNT,
                "The most shifts for all its products together. Blank is no limit.")
            .in(SHIFTS)
            .blankable();
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Technologies",
                "Limits on a kind of line at a site. Without a row, only the site's own limits"
                    + " hold.",
                Keys.SITE,
                TECHNOLOGY,
                MAX)
            .optional()
            .unique(Keys.SITE, TECHNOLOGY);

    private Technologies() {}
  }

  public static final class Accuracy {
    public static final Field<String> GROUP =
        Field.of("Accuracy group", Types.text(), "A group named on the sheet Products.");
    public static final Field<Double> WEEKS_AHEAD =
        Field.of(
                "Weeks ahead",
                Types.whole(0, 520),
                "0 is the current week. A distance without a row takes the nearest shorter one, or"
                    + " else the shortest.")
            .in("weeks");
    public static final Field<Double> MAPE =
        Field.of("MAPE", Types.share(4), "The forecasts' mean absolute percentage error.");
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Accuracy",
                "How far off forecasts tend to be, for the newsvendor basis, and for the learned"
                    + " basis and tenders until there is history.",
                GROUP,
                WEEKS_AHEAD,
                MAPE)
            .optional()
            .unique(GROUP, WEEKS_AHEAD);

    private Accuracy() {}
  }

  public static List<SheetSpec> all() {
    return List.of(
        Sites.SHEET,
        Products.SHEET,
        Rates.SHEET,
        Forecast.SHEET,
        Orders.SHEET,
        Released.SHEET,
        MaterialSheets.Materials.SHEET,
        MaterialSheets.Bill.SHEET,
        MaterialSheets.Receipts.SHEET,
        Calendar.SHEET,
        Technologies.SHEET,
        Accuracy.SHEET,
        KeptSheets.DEMAND,
        KeptSheets.STOCK,
        KeptSheets.LOADS,
        KeptSheets.MATERIALS,
        KeptSheets.EARLIER);
  }
}
