package planbook.templates.network.schema;

import java.util.List;
import planbook.templates.model.Feature;

/** The sheets of a network workbook that a first design can do without. */
public final class NetworkFeatures {
  public static final Feature SALES =
      Feature.of(
          "sales",
          "sales history",
          "Paste past sales. They give the Mean and Std dev of the products for which you leave"
              + " those blank.",
          NetworkSheets.Sales.SHEET);
  public static final Feature RULES =
      Feature.of(
          "rules",
          "rules of thumb",
          "List your own rules for which products are lean. The next design says what each would"
              + " cost.",
          NetworkSheets.Rules.SHEET);

  public static final List<Feature> ALL = List.of(SALES, RULES);

  private NetworkFeatures() {}
}
