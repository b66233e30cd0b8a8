package planbook.templates.shaping.schema;

import planbook.io.schema.Field;
import planbook.io.schema.SheetSpec;
import planbook.io.schema.Types;

/** The input sheets that the choice model is fitted from. */
public final class ChoiceSheets {
  private ChoiceSheets() {}

  public static final class Attributes {
    public static final Field<String> ATTRIBUTE =
        Field.of("Attribute", Types.text(), "The header of its column on Choices and on Products.");
    public static final Field<String> DISTRIBUTION =
        Field.of(
            "Distribution",
            Types.choice("fixed", "normal", "lognormal", "negative lognormal"),
            "How its weight varies between customers. The lognormal ones keep one sign for all.");
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Attributes",
                "What customers weigh when they choose, such as Price. Needed with Choices.",
                ATTRIBUTE,
                DISTRIBUTION)
            .optional()
            .unique(ATTRIBUTE)
            .atMost(30);

    private Attributes() {}
  }

  public static final class Choices {
    public static final Field<String> CHOICE =
        Field.of("Choice", Types.text(), "The quote or order in which the product was shown.");
    public static final Field<String> CUSTOMER =
        Field.of("Customer", Types.text(), "Who chose. A customer has the same tastes each time.");
    public static final Field<String> PRODUCT =
        Field.of("Product", Types.text(), "The alternative shown. It need not be on Products.");
    public static final Field<Boolean> CHOSEN =
        Field.of("Chosen", new YesOrNo(), "Whether this is the one that was bought.")
            .blankMeans(false);
    public static final Field<String> TYPE =
        Field.of(
                "Customer type",
                Types.text(),
                "Each type gets a fit of its own. Rows without one serve all other types.")
            .byDefault("");
    public static final SheetSpec SHEET =
        SheetSpec.of(
                "Choices",
                "Order history or a survey: one row for each alternative that was shown, with a"
                    + " column for each attribute. Without it, fill in Actions and Substitution.",
                CHOICE,
                CUSTOMER,
                PRODUCT,
                CHOSEN,
                TYPE)
            .optional()
            .unique(CHOICE, CUSTOMER, PRODUCT, TYPE)
            .withColumnPerKeyOf(Attributes.SHEET)
            .atMost(500_000);

    private Choices() {}
  }
}
