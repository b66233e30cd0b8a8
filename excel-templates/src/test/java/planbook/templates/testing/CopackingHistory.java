package planbook.templates.testing;

import java.util.List;
import java.util.Random;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import planbook.io.testing.Workbooks;

/** Turns the worked example into a case with four weeks of history, across a year's end. */
public final class CopackingHistory {
  private static final List<String> WEEKS =
      List.of("2026-W52", "2026-W53", "2027-W01", "2027-W02", "2027-W03", "2027-W04", "2027-W05");

  private CopackingHistory() {}

  public static void addTo(XSSFWorkbook example, Random random, String allocation) {
    addSitesAndProducts(example, allocation);
    addForecastsAndOrders(example, random);
  }

  private static void addSitesAndProducts(XSSFWorkbook example, String allocation) {
    Workbooks.fill(
        example,
        "Settings",
        "Reallocation cost|25",
        "Allocation|" + allocation,
        "Backtest to|2027-W02",
        "Warm-up weeks|0");
    Workbooks.replace(
        example,
        "Sites",
        "Site|Lead time|Min shifts|Max shifts|Ceiling shifts|Over max cost|Under min cost|Part"
            + " shift cost|Max increase|Max decrease|Last week shifts",
        "North|1|1|2|3|15|20|3|0.5|0.5|2",
        "South|2|0|1|2|15|20|3|||");
    Workbooks.replace(
        example,
        "Products",
        "Product|Stock|Lost sale cost|Holding cost|Excess cost|Current site",
        "Tray|30|20|1|4|North",
        "007|0|12|0.5|3|");
    Workbooks.replace(
        example,
        "Rates",
        "Product|Site|Unit cost|Units per shift",
        "Tray|North|2|30",
        "Tray|South|1.5|35",
        "007|North|3|21",
        "007|South|1|40");
  }

  private static void addForecastsAndOrders(XSSFWorkbook example, Random random) {
    Workbooks.replace(example, "Forecast", "Product|Week|Quantity|Made in");
    Workbooks.fill(example, "Orders", "Product|Week|Quantity|Placed in");
    for (String product : List.of("Tray", "007")) {
      for (int now = 0; now < 4; now++) {
        for (int due = now; due < now + 4; due++) {
          addRow(example, "Forecast", product, due, 20 + random.nextInt(50), now);
        }
        addRow(example, "Orders", product, now, 10 + random.nextInt(20), 0);
        addRow(example, "Orders", product, now, random.nextInt(30), now + 1);
      }
    }
  }

  private static void addRow(
      XSSFWorkbook book, String sheet, String product, int due, int units, int known) {
    Workbooks.fill(
        book, sheet, product + "|" + WEEKS.get(due) + "|" + units + "|" + WEEKS.get(known));
  }
}
