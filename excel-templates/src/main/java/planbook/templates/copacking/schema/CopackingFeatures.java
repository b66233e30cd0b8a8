package planbook.templates.copacking.schema;

import java.util.List;
import planbook.templates.model.Feature;

/** The sheets of a co-packing workbook that a first plan can do without. */
public final class CopackingFeatures {
  public static final Feature MATERIALS =
      Feature.of(
          "materials",
          "materials",
          "List the materials that can run out, what each product uses of them, and what is on"
              + " order. The next plan keeps within them.",
          MaterialSheets.Materials.SHEET,
          MaterialSheets.Bill.SHEET,
          MaterialSheets.Receipts.SHEET);
  public static final Feature HOLIDAYS =
      Feature.of(
          "holidays",
          "holidays and technologies",
          "List the weeks in which a site has other shifts, with Min shifts and Ceiling shifts of 0"
              + " for a closure, and any limits on a kind of line. The next plan keeps within"
              + " them.",
          CopackingSheets.Calendar.SHEET,
          CopackingSheets.Technologies.SHEET);
  public static final Feature ACCURACY =
      Feature.of(
          "accuracy",
          "forecast accuracy",
          "Say how far off your forecasts tend to be, and give each product its Accuracy group on"
              + " Products. Buffers and tenders use this until there is history.",
          CopackingSheets.Accuracy.SHEET);
  public static final Feature TENDERS =
      Feature.of(
          "tenders",
          "tenders",
          "Give each offer a row for every site that you would then use, and choose \"Rank the"
              + " offers of a tender\".",
          TenderSheets.Offers.SHEET,
          TenderSheets.OfferRates.SHEET);
  public static final Feature RATES =
      Feature.of(
          "rates",
          "rate estimates",
          "Enter each product's price and speed at one site, and how the sites compare. Then choose"
              + " \"Work out rates for the other sites\".",
          RatesSheets.Known.SHEET,
          RatesSheets.Factors.SHEET,
          RatesSheets.Routes.SHEET);
  public static final Feature STRATEGIC =
      Feature.of(
          "strategic-products",
          "strategic products",
          "List the products that must always be available. \"Measure the quality of the"
              + " forecasts\" reports them apart.",
          QualitySheets.STRATEGIC);

  public static final List<Feature> ALL =
      List.of(MATERIALS, HOLIDAYS, ACCURACY, TENDERS, RATES, STRATEGIC);

  private CopackingFeatures() {}
}
