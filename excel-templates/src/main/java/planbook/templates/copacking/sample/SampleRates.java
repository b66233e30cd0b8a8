package planbook.templates.copacking.sample;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import planbook.templates.copacking.schema.CopackingSheets.Keys;
import planbook.templates.copacking.schema.CopackingSheets.Rates;
import planbook.templates.copacking.schema.RatesSheets;
import planbook.templates.copacking.schema.RatesSheets.Factors;
import planbook.templates.copacking.schema.RatesSheets.Known;
import planbook.templates.copacking.schema.RatesSheets.Routes;
import planbook.templates.model.TemplateData;

/** What the task rates needs to place two new products at the sample's sites. */
final class SampleRates {
  private static final String DISPLAY = "Half display";
  private static final String PACK = "Shelf-ready pack";

  private SampleRates() {}

  static void fill(TemplateData data, List<String> sites) {
    Random random = new Random(19);
    DoubleUnaryOperator around = spread -> Math.rint(100 + spread * random.nextGaussian()) / 100;
    data.set(RatesSheets.TRIP_COST, 120.0).set(RatesSheets.KM_COST, 1.2);
    known(data, "CP-NEW-1", sites.get(0), DISPLAY, 5.1, 130, 2, 2.4);
    known(data, "CP-NEW-2", sites.get(1), PACK, 0.8, 800, 120, 1.3);
    for (String site : sites) {
      for (String type : List.of(DISPLAY, PACK)) {
        data.add(Factors.SHEET)
            .set(RatesSheets.TYPE, type)
            .set(Keys.SITE, site)
            .set(Factors.COST, around.applyAsDouble(10))
            .set(Factors.SPEED, around.applyAsDouble(15));
      }
      data.add(Routes.SHEET)
          .set(Keys.SITE, site)
          .set(Routes.PLANT_TO_DC, 210)
          .set(Routes.DC_TO_SITE, 20 + random.nextInt(60))
          .set(Routes.SITE_TO_DC, 60 + random.nextInt(80))
          .set(Routes.DIRECT, 260)
          .set(Routes.HANDLING, 2);
    }
  }

  private static void known(
      TemplateData data,
      String product,
      String site,
      String type,
      double price,
      int speed,
      int perPallet,
      double explosion) {
    data.add(Known.SHEET)
        .set(Known.PRODUCT, product)
        .set(Keys.SITE, site)
        .set(Known.PRICE, price)
        .set(Rates.UNITS_PER_SHIFT, speed)
        .set(RatesSheets.TYPE, type)
        .set(Known.EXPLOSION, explosion)
        .set(Known.PER_PALLET, perPallet)
        .set(Known.PER_TRUCK, 33 * perPallet);
  }
}
