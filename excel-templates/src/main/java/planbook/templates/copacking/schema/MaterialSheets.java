package planbook.templates.copacking.schema;

import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.schema.SheetSpec;
import planbook.io.schema.Types;
import planbook.templates.copacking.schema.CopackingSheets.Keys;

/** The input sheets for materials. All three may be left out. */
public final class MaterialSheets {
  private MaterialSheets() {}

  public static final class Materials {
    public static final Field<String> MATERIAL =
        Field.of("Material", Types.text(), "The material's code or name.").addedLater();
    public static final Field<String> DESCRIPTION =
        Field.of("Description", Types.text(), "Shown beside the material in results.")
            .byDefault("");
    public static final Field<Double> STOCK =
        Field.of(
                "Stock",
                Types.number(),
                "On hand at all sites together at the start of the current week, before that week's"
                    + " receipts and releases.")
            .alsoCalled("On hand")
            .blankMeans(0.0);
    public static final Field<Double> LEAD_TIME =
        Field.of(
                "Lead time",
                Types.whole(0, 520),
                "An order arrives this much later, in any amount. Blank means that no more can be"
                    + " bought.")
            .in("weeks")
            .optional();
    public static final Field<Double> ORDER_MULTIPLE =
        Field.of("Order multiple", Types.number(), "Orders are rounded up to a multiple of this.")
            .optional();
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Materials",
                "The base products and packaging that can run out. All sites share them.",
                MATERIAL,
                DESCRIPTION,
                STOCK,
                LEAD_TIME,
                ORDER_MULTIPLE)
            .optional()
            .unique(MATERIAL)
            .atMost(100_000);

    private Materials() {}
  }

  public static final class Bill {
    public static final Field<Integer> PRODUCT = Keys.PRODUCT.addedLater();
    public static final Field<Integer> MATERIAL =
        Field.of("Material", Types.keyOf(Materials.SHEET), "The material.");
    public static final Field<Double> PER_UNIT =
        Field.of(
            "Quantity per unit",
            Types.number(),
            "How much of the material one unit of the product uses.");
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Bill of materials",
                "The materials that a product uses, in the week of its release. Rows for the same"
                    + " product and material add up.",
                PRODUCT,
                MATERIAL,
                PER_UNIT)
            .alsoCalled("BOM")
            .optional();

    private Bill() {}
  }

  public static final class Receipts {
    public static final Field<Integer> MATERIAL = Bill.MATERIAL.addedLater();
    public static final Field<CalendarWeek> WEEK =
        Keys.week("The first week whose releases can use it.");
    public static final Field<Double> QUANTITY =
        Field.of("Quantity", Types.number(), "The quantity that arrives.")
            .alsoCalled("Qty")
            .blankMeans(0.0);
    public static final Field<CalendarWeek> ORDERED_IN =
        Field.of(
                "Ordered in",
                Types.week(),
                "When it was ordered. Releasing a week fills this in, and a backtest leaves out"
                    + " what was ordered after its start.")
            .optional();
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Material receipts",
                "Materials that are on order. Receipts of past weeks count as part of Stock."
                    + " Releasing a week adds its new orders.",
                MATERIAL,
                WEEK,
                QUANTITY,
                ORDERED_IN)
            .alsoCalled("Receipts")
            .optional()
            .orWide(WEEK, QUANTITY);

    private Receipts() {}
  }
}
