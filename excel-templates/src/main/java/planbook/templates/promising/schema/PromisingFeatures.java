package planbook.templates.promising.schema;

import java.util.List;
import planbook.templates.model.Feature;

/** The sheets of an order promising workbook that first promises can do without. */
public final class PromisingFeatures {
  public static final Feature RESERVATIONS =
      Feature.of(
          "reservations",
          "reservations",
          "List the supply that is set aside for a customer, whatever the scores say.",
          PromisingSheets.RESERVED);
  public static final Feature PROMISES =
      Feature.of(
          "promises",
          "earlier promises",
          "List the promises that you gave before, so that they stand. \"Confirm the promises\""
              + " adds the later ones.",
          PromisingSheets.CONFIRMED);
  public static final Feature RULES =
      Feature.of(
          "product-rules",
          "rules by product",
          "List the products whose rules differ from those on Settings.",
          PromisingSheets.PARAMETERS);

  public static final List<Feature> ALL = List.of(RESERVATIONS, PROMISES, RULES);

  private PromisingFeatures() {}
}
