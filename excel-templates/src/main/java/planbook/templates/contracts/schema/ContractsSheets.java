package planbook.templates.contracts.schema;

import java.util.List;
import planbook.io.schema.Field;
import planbook.io.schema.NumberType;
import planbook.io.schema.SheetSpec;
import planbook.io.schema.Types;

/** The input sheets of a contracts workbook. */
public final class ContractsSheets {
  public static final int MAX_PERIODS = 104;

  private static final NumberType RISE = Types.share(4);
  private static final NumberType FALL = Types.share(1);
  private static final String FOR_ALL_ITEMS =
      "The part that this row is for. Blank is every part without a row of its own.";

  private ContractsSheets() {}

  public static List<SheetSpec> all() {
    return List.of(Demands.SHEET, Contracts.SHEET, Flexibilities.SHEET, Commitments.SHEET);
  }

  private static Field<String> item(String help) {
    return Field.of("Item", Types.text(), help).byDefault("");
  }

  private static Field<String> contract() {
    return Field.of("Contract", Types.text(), "A name from Contracts.");
  }

  public static final class Demands {
    static final String NORMAL = "normal";
    public static final String GAMMA = "gamma";
    public static final Field<Double> PERIOD =
        Field.of("Period", ContractsSettings.PERIOD_NUMBER, "Numbered without gaps: 1, 2, 3.");
    public static final Field<Double> MEAN =
        Field.of("Mean", Types.number(), "The forecast demand.").in("units");
    public static final Field<Double> STD_DEV =
        Field.of("Std dev", Types.number(), "Its standard deviation; 0 for certain demand.")
            .in("units")
            .alsoCalled("Standard deviation");
    public static final Field<String> DISTRIBUTION =
        Field.of(
                "Distribution",
                Types.choice(NORMAL, GAMMA, "normal cut off at zero"),
                "A normal demand is cut off at zero. Gamma suits a deviation above half the mean.")
            .byDefault(NORMAL);
    public static final Field<String> ITEM = item("The part, if the workbook has several.");
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Demand",
                "One row for each period, up to the end of the contract.",
                PERIOD,
                MEAN,
                STD_DEV,
                DISTRIBUTION,
                ITEM)
            .unique(PERIOD, ITEM)
            .atMost(100_000);

    private Demands() {}
  }

  public static final class Contracts {
    public static final String ROLLING = "rolling";
    public static final String ZERO_LEAD_TIME = "zero lead time";
    public static final Field<String> CONTRACT =
        Field.of("Contract", Types.text(), "The name of the offer or its supplier.");
    public static final Field<String> KIND =
        Field.of(
            "Kind",
            Types.choice(ROLLING, ZERO_LEAD_TIME),
            "Rolling lets all commitments be revised in every period; zero lead time only the one"
                + " that is due.");
    public static final Field<Double> PRICE =
        Field.of("Price", Types.number(), "Due for each unit ordered.").in("money per unit");
    public static final Field<Double> UP =
        Field.of("Up", RISE, "How far one revision may raise a quantity.").blankMeans(0.0);
    public static final Field<Double> DOWN =
        Field.of("Down", FALL, "How far one revision may lower a quantity.").blankMeans(0.0);
    public static final Field<Double> FIXED_FEE =
        Field.of("Fixed fee", Types.number(), "Due once, for the whole contract.")
            .in("money")
            .byDefault(0.0);
    public static final Field<String> ITEM = item(FOR_ALL_ITEMS);
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Contracts",
                "One row for each offer. Each is judged as the only source of its part.",
                CONTRACT,
                KIND,
                PRICE,
                UP,
                DOWN,
                FIXED_FEE,
                ITEM)
            .unique(CONTRACT, ITEM)
            .atMost(10_000);

    private Contracts() {}
  }

  public static final class Flexibilities {
    public static final Field<String> CONTRACT = contract();
    public static final Field<Double> AHEAD =
        Field.of(
                "Periods ahead",
                Types.whole(0, 1000),
                "How far off the revised period is. 0 is the order itself.")
            .in("periods");
    public static final Field<Double> UP =
        Field.of("Up", RISE, "How far this revision may raise the quantity.");
    public static final Field<Double> DOWN =
        Field.of("Down", FALL, "How far this revision may lower the quantity.");
    public static final Field<Double> MADE_IN =
        Field.of(
                "Made in",
                ContractsSettings.PERIOD_NUMBER,
                "The period of the revision. Blank is every period without a row of its own.")
            .optional();
    public static final Field<String> ITEM = item(FOR_ALL_ITEMS);
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Flexibility",
                "Flexibility that depends on how far ahead, or when, a revision is made. Where no"
                    + " row applies, Up and Down of Contracts do.",
                CONTRACT,
                AHEAD,
                UP,
                DOWN,
                MADE_IN,
                ITEM)
            .optional()
            .unique(CONTRACT, AHEAD, MADE_IN, ITEM)
            .atMost(200_000);

    private Flexibilities() {}
  }

  public static final class Commitments {
    public static final Field<String> CONTRACT = contract();
    public static final Field<Double> PERIOD =
        Field.of("Period", ContractsSettings.PERIOD_NUMBER, "The period of delivery.");
    public static final Field<Double> QUANTITY =
        Field.of("Quantity", Types.number(), "As committed before the current period's revision.")
            .in("units");
    public static final Field<String> ITEM = item("The part, if the workbook has several.");
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Commitments",
                "The commitments now in force, which count only when you order and revise them.",
                CONTRACT,
                PERIOD,
                QUANTITY,
                ITEM)
            .optional()
            .unique(CONTRACT, PERIOD, ITEM)
            .atMost(200_000);

    private Commitments() {}
  }
}
