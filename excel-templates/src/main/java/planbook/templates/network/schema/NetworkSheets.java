package planbook.templates.network.schema;

import java.util.List;
import planbook.io.schema.Field;
import planbook.io.schema.NumberType;
import planbook.io.schema.SheetSpec;
import planbook.io.schema.Types;

/** The input sheets of a network workbook. */
public final class NetworkSheets {
  private static final String VOLUME = "units a period";
  private static final String PER_UNIT = "money per unit";
  private static final NumberType TIME = Types.number().atMost(1000);

  private NetworkSheets() {}

  public static List<SheetSpec> all() {
    return List.of(
        Products.SHEET,
        Sales.SHEET,
        Factories.SHEET,
        Centres.SHEET,
        Lanes.INBOUND,
        Lanes.OUTBOUND,
        Rules.SHEET);
  }

  public static final class Products {
    public static final Field<String> PRODUCT =
        Field.of("Product", Types.text(), "The product's code or name.").alsoCalled("SKU");
    public static final Field<String> MARKET =
        Field.of("Market", Types.text(), "The one market that it sells in, as on Outbound.");
    public static final Field<Double> MEAN =
        Field.of("Mean", Types.number(), "Its average demand. Blank takes it from Sales.")
            .in(VOLUME)
            .alsoCalled("Mean demand")
            .optional();
    public static final Field<Double> STD_DEV =
        Field.of(
                "Std dev",
                Types.number(),
                "The standard deviation of its demand. Blank takes it from Sales.")
            .in(VOLUME)
            .alsoCalled("Standard deviation")
            .optional();
    public static final Field<Double> LOT_SIZE =
        Field.of(
                "Lot size",
                Types.number(),
                "How much is made at a time. Blank is the mean: one lot a period.")
            .in("units")
            .optional();
    public static final Field<Double> SERVICE_FACTOR =
        Field.of(
                "Service factor",
                NetworkSettings.SERVICE_FACTORS,
                "Its own, in place of the one on Settings.")
            .optional();
    public static final Field<String> SEGMENT =
        Field.of("Segment", Types.text(), "Pins it to this segment. Blank leaves the choice open.")
            .optional();
    public static final Field<String> FACTORY =
        Field.of("Factory", Types.text(), "Pins it to this factory. Blank leaves the choice open.")
            .optional();
    public static final Field<String> CURRENT_SEGMENT =
        Field.of(
                "Current segment",
                Types.text(),
                "Its segment today, for the list of moves. It pins nothing.")
            .optional();
    public static final Field<String> CURRENT_FACTORY =
        Field.of(
                "Current factory",
                Types.text(),
                "Where it is made today, for the list of moves. It pins nothing.")
            .optional();
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Products",
                "One row for each product, with its market and demand.",
                PRODUCT,
                MARKET,
                MEAN,
                STD_DEV,
                LOT_SIZE,
                SERVICE_FACTOR,
                SEGMENT,
                FACTORY,
                CURRENT_SEGMENT,
                CURRENT_FACTORY)
            .unique(PRODUCT)
            .atMost(200_000);

    private Products() {}
  }

  public static final class Sales {
    public static final Field<Integer> PRODUCT =
        Field.of("Product", Types.keyOf(Products.SHEET), "What was sold.").alsoCalled("SKU");
    public static final Field<SalesPeriod> PERIOD =
        Field.of("Period", new PeriodType(), "When it was sold.")
            .alsoCalled("Month", "Week", "Date");
    public static final Field<Double> QUANTITY =
        Field.of("Quantity", Types.number(), "Rows of one product and period add up.")
            .in("units")
            .blankMeans(0.0);
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Sales",
                "The history from which a blank Mean or Std dev is worked out. A period without a"
                    + " row sold nothing.",
                PRODUCT,
                PERIOD,
                QUANTITY)
            .optional()
            .orWide(PERIOD, QUANTITY);

    private Sales() {}
  }

  public static final class Factories {
    public static final Field<String> FACTORY =
        Field.of("Factory", Types.text(), "The factory's name.").alsoCalled("Plant");
    public static final Field<String> SEGMENT =
        Field.of("Segment", Types.text(), "A way in which it could run, such as lean or agile.");
    public static final Field<Double> LOT_COST =
        Field.of("Lot cost", Types.number(), "Due for each lot, whatever its size.")
            .in("money per lot");
    public static final Field<Double> UNIT_COST =
        Field.of("Unit cost", Types.number(), "What making a unit costs.").in(PER_UNIT);
    public static final Field<Double> LEAD_TIME =
        Field.of("Lead time", TIME, "From order to finished goods; fractions are fine.")
            .in("periods");
    public static final Field<Double> CAPACITY =
        Field.of(
                "Capacity",
                Types.number(),
                "The most mean demand that it can take on. Blank is no limit.")
            .in(VOLUME)
            .optional();
    public static final Field<Double> FIXED_COST =
        Field.of(
                "Fixed cost",
                Types.number(),
                "Due if it runs in this segment, even with nothing to make.")
            .in("money per period")
            .byDefault(0.0);
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Factories",
                "One row for each segment that a factory could run in. To let it close, add a"
                    + " segment that has no lanes.",
                FACTORY,
                SEGMENT,
                LOT_COST,
                UNIT_COST,
                LEAD_TIME,
                CAPACITY,
                FIXED_COST)
            .unique(FACTORY, SEGMENT)
            .atMost(500);

    private Factories() {}
  }

  public static final class Centres {
    public static final Field<String> CENTRE =
        Field.of("Centre", Types.text(), "The consolidation centre's name.").alsoCalled("Center");
    public static final Field<Double> THROUGHPUT_COST =
        Field.of("Throughput cost", Types.number(), "Due on all that passes through.").in(PER_UNIT);
    public static final SheetSpec SHEET =
        SheetSpec.of("Centres", "One row for each consolidation centre.", CENTRE, THROUGHPUT_COST)
            .alsoCalled("Centers")
            .unique(CENTRE)
            .atMost(500);

    private Centres() {}
  }

  public static final class Lanes {
    public static final Field<String> FACTORY =
        Field.of("Factory", Types.text(), "Where the lane starts, as on Factories.")
            .alsoCalled("Plant");
    public static final Field<Integer> CENTRE =
        Field.of("Centre", Types.keyOf(Centres.SHEET), "The centre at this end of the lane.")
            .alsoCalled("Center");
    public static final Field<String> MARKET =
        Field.of("Market", Types.text(), "Where the lane ends, as on Products.");
    public static final Field<String> SEGMENT =
        Field.of("Segment", Types.text(), "The segment whose products take it, as on Factories.");
    public static final Field<Double> UNIT_COST =
        Field.of("Unit cost", Types.number(), "Transport, with the cost of the stock under way.")
            .in(PER_UNIT);
    public static final Field<Double> LEAD_TIME =
        Field.of("Lead time", TIME, "The time under way; fractions are fine.").in("periods");
    public static final SheetSpec INBOUND =
        SheetSpec.of(
                "Inbound",
                "The lanes from factories to centres. A lane without a row is closed.",
                FACTORY,
                CENTRE,
                SEGMENT,
                UNIT_COST,
                LEAD_TIME)
            .unique(FACTORY, CENTRE, SEGMENT);
    public static final SheetSpec OUTBOUND =
        SheetSpec.of(
                "Outbound",
                "The lanes from centres to markets. A lane without a row is closed.",
                CENTRE,
                MARKET,
                SEGMENT,
                UNIT_COST,
                LEAD_TIME)
            .unique(CENTRE, MARKET, SEGMENT);

    private Lanes() {}
  }

  public static final class Rules {
    public static final Field<String> RULE =
        Field.of("Rule", Types.text(), "Its name on Strategies.");
    public static final Field<Double> MIN_VOLUME =
        Field.of("Min volume", Types.number(), "A product with a lower Mean is agile.")
            .in(VOLUME)
            .blankMeans(0.0);
    public static final Field<Double> MAX_CV =
        Field.of(
                "Max CV",
                Types.number(),
                "A product whose Std dev over Mean is higher is agile. Blank is no limit.")
            .blankable();
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Rules",
                "Rules of thumb to compare with the best design. A product within both limits is"
                    + " lean.",
                RULE,
                MIN_VOLUME,
                MAX_CV)
            .optional()
            .unique(RULE)
            .atMost(100);

    private Rules() {}
  }
}
