package planbook.templates.shaping.schema;

import java.util.List;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.schema.SheetSpec;
import planbook.io.schema.Types;

/** The input sheets on products, supply, demand and actions. */
public final class ShapingSheets {
  private ShapingSheets() {}

  public static List<SheetSpec> all() {
    return List.of(
        ChoiceSheets.Attributes.SHEET,
        Products.SHEET,
        Components.SHEET,
        Bom.SHEET,
        Supply.SHEET,
        Forecast.SHEET,
        ChoiceSheets.Choices.SHEET,
        Actions.SHEET,
        Estimates.SHEET);
  }

  private static Field<Integer> product(String name, String help) {
    return Field.of(name, Types.keyOf(Products.SHEET), help);
  }

  private static Field<Integer> component(String help) {
    return Field.of("Component", Types.keyOf(Components.SHEET), help);
  }

  private static Field<Double> units(String name, String help) {
    return Field.of(name, Types.number().atMost(1e9), help).in("units").blankMeans(0.0);
  }

  public static final class Products {
    public static final Field<String> PRODUCT =
        Field.of("Product", Types.text(), "The product's code or name.").alsoCalled("SKU");
    public static final Field<Double> PRICE =
        Field.of("Price", Types.number().positive().atMost(1e9), "Before any discount.")
            .in("money per unit");
    public static final Field<Double> MARGIN =
        Field.of("Margin", Types.number(), "What a sale at the full price earns.")
            .in("money per unit");
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Products",
                "One row for each product on sale, with a column for each attribute.",
                PRODUCT,
                PRICE,
                MARGIN)
            .unique(PRODUCT)
            .withColumnPerKeyOf(ChoiceSheets.Attributes.SHEET)
            .atMost(1000);

    private Products() {}
  }

  public static final class Components {
    public static final Field<String> COMPONENT =
        Field.of("Component", Types.text(), "The component's code or name.");
    public static final Field<Double> STOCK =
        units("Stock", "On hand before the current week's supply.");
    public static final Field<Double> HOLDING_COST =
        Field.of("Holding cost", Types.number().atMost(1e9), "Due on each week's closing stock.")
            .in("money per unit and week")
            .blankMeans(0.0);
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Components",
                "One row for each component that products are built from.",
                COMPONENT,
                STOCK,
                HOLDING_COST)
            .unique(COMPONENT)
            .atMost(2000);

    private Components() {}
  }

  public static final class Bom {
    public static final Field<Integer> PRODUCT = product("Product", "The product that is built.");
    public static final Field<Integer> COMPONENT = component("A component that goes into it.");
    public static final Field<Double> QUANTITY =
        Field.of("Quantity", Types.number().atMost(1e6), "How many go into one product.")
            .in("units");
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "BOM",
                "The bill of materials: what each product is built from.",
                PRODUCT,
                COMPONENT,
                QUANTITY)
            .alsoCalled("Bill of materials")
            .unique(PRODUCT, COMPONENT)
            .atMost(50_000);

    private Bom() {}
  }

  public static final class Supply {
    public static final Field<Integer> COMPONENT = component("The component that arrives.");
    public static final Field<CalendarWeek> WEEK =
        Field.of("Week", Types.week(), "It can be used from the start of this week.");
    public static final Field<Double> QUANTITY =
        units("Quantity", "What arrives. Rows for the same week add up.");
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Supply",
                "All deliveries of components. Without any, supply equals the forecast's use.",
                COMPONENT,
                WEEK,
                QUANTITY)
            .optional()
            .orWide(WEEK, QUANTITY);

    private Supply() {}
  }

  public static final class Forecast {
    public static final Field<String> TYPE =
        Field.of(
            "Customer type", Types.text(), "A group that sales can address, such as a channel.");
    public static final Field<Integer> PRODUCT =
        product("Product", "These customers' first choice.");
    public static final Field<CalendarWeek> WEEK =
        Field.of("Week", Types.week(), "The week of the demand.");
    public static final Field<Double> QUANTITY =
        units("Quantity", "The expected demand without offers.");
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Forecast",
                "Expected demand by customer type, product and week. The plan ends where it does.",
                TYPE,
                PRODUCT,
                WEEK,
                QUANTITY)
            .alsoCalled("Forecasts")
            .unique(TYPE, PRODUCT, WEEK)
            .orWide(WEEK, QUANTITY);

    private Forecast() {}
  }

  public static final class Actions {
    public static final Field<String> ACTION =
        Field.of(
            "Action",
            Types.text(),
            "Its name. Rows with the same name, product and type are offered together.");
    public static final Field<Integer> PRODUCT = product("Product", "What the customer came for.");
    public static final Field<Integer> OFFER = product("Offer", "The product to offer instead.");
    public static final Field<Double> DISCOUNT =
        Field.of("Discount", Types.share(1), "Off the offered product's price.").blankMeans(0.0);
    public static final Field<String> TYPE =
        Field.of("Customer type", Types.text(), "Who may get the offer. Blank is every type.")
            .byDefault("");
    public static final Field<Double> FIXED_COST =
        Field.of(
                "Fixed cost",
                Types.number(),
                "Due once in each week in which the action is used. Of its rows, the largest"
                    + " counts.")
            .in("money per week")
            .byDefault(0.0);
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Actions",
                "The offers that sales may make. Without any, up-sells, down-sells and alternatives"
                    + " are generated.",
                ACTION,
                PRODUCT,
                OFFER,
                DISCOUNT,
                TYPE,
                FIXED_COST)
            .optional()
            .unique(ACTION, PRODUCT, OFFER, TYPE)
            .atMost(50_000);

    private Actions() {}
  }

  public static final class Estimates {
    public static final Field<String> ACTION =
        Field.of("Action", Types.text(), "A name from Actions.");
    public static final Field<Integer> PRODUCT =
        product("Product", "Where customers end up: usually the action's Offer.");
    public static final Field<Double> SHARE =
        Field.of(
            "Share", Types.share(1), "Of those who get the offer. The rest keep their choice.");
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Substitution",
                "Your own estimates of how customers respond to Actions. They replace the choice"
                    + " model's, and need no order history.",
                ACTION,
                PRODUCT,
                SHARE)
            .optional()
            .unique(ACTION, PRODUCT)
            .atMost(100_000);

    private Estimates() {}
  }
}
