package planbook.templates.copacking.sample;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import planbook.io.schema.CalendarWeek;
import planbook.templates.copacking.schema.MaterialSheets.Bill;
import planbook.templates.copacking.schema.MaterialSheets.Materials;
import planbook.templates.copacking.schema.MaterialSheets.Receipts;
import planbook.templates.model.TemplateData;

/**
 * The sample's materials: base products that a category shares, and printed stands for its largest
 * displays. A few of each run out before a new order can arrive.
 */
final class SampleMaterials {
  private static final int BASES_PER_CATEGORY = 4;
  private static final int BASE_LEAD_TIME = 3;
  private static final int STAND_LEAD_TIME = 4;

  private final Random random = new Random(15);
  private final TemplateData data;
  private final CalendarWeek now;

  /** By base product, what the forecast needs of it in each week of release. */
  private final Map<String, double[]> needs = new TreeMap<>();

  SampleMaterials(TemplateData data, CalendarWeek now) {
    this.data = data;
    this.now = now;
  }

  /**
   * @param demand by week, of which the first is already on its way
   */
  void add(String product, String category, int packsPerUnit, boolean hasStand, double[] demand) {
    String base = category + " " + (1 + random.nextInt(BASES_PER_CATEGORY));
    data.add(Bill.SHEET)
        .set(Bill.PRODUCT, product)
        .set(Bill.MATERIAL, base)
        .set(Bill.PER_UNIT, packsPerUnit);
    double[] need = needs.computeIfAbsent(base, name -> new double[demand.length - 1]);
    Arrays.setAll(need, week -> need[week] + packsPerUnit * demand[week + 1]);
    double soon = Arrays.stream(demand, 1, STAND_LEAD_TIME + 2).sum();
    if (hasStand && soon > 0) {
      String stand = "Stand " + product;
      data.add(Bill.SHEET)
          .set(Bill.PRODUCT, product)
          .set(Bill.MATERIAL, stand)
          .set(Bill.PER_UNIT, 1);
      double stock =
          Math.max(
              Math.ceil(1.1 * demand[1] + 1.1 * demand[2]),
              Math.ceil(soon * (random.nextDouble() < 0.15 ? 0.6 : 1.8)));
      material(stand, "Printed display stand", stock, STAND_LEAD_TIME, 100);
    }
  }

  /** Adds the base products, once all their users are known. */
  void finish() {
    needs.forEach(
        (base, need) -> {
          double soon = Arrays.stream(need, 0, BASE_LEAD_TIME).sum();
          boolean scarce = random.nextDouble() < 0.15;
          material(
              base,
              "Consumer packs",
              thousands(soon * (scarce ? 0.6 : 1.5)),
              BASE_LEAD_TIME,
              thousands(Arrays.stream(need).average().orElse(0)));
          data.add(Receipts.SHEET)
              .set(Receipts.MATERIAL, base)
              .set(Receipts.WEEK, now.at(now.index() + BASE_LEAD_TIME - 1))
              .set(Receipts.QUANTITY, thousands(soon * (scarce ? 0.3 : 0.6)));
        });
  }

  private void material(
      String name, String description, double stock, int leadTime, double multiple) {
    data.add(Materials.SHEET)
        .set(Materials.MATERIAL, name)
        .set(Materials.DESCRIPTION, description)
        .set(Materials.STOCK, stock)
        .set(Materials.LEAD_TIME, leadTime)
        .set(Materials.ORDER_MULTIPLE, multiple);
  }

  private static double thousands(double quantity) {
    return 1000 * Math.ceil(quantity / 1000);
  }
}
