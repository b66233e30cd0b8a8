package planbook.templates.copacking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static planbook.io.testing.WorkbookContents.rows;
import static planbook.io.testing.Workbooks.edit;
import static planbook.io.testing.Workbooks.fill;
import static planbook.io.testing.Workbooks.replace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import planbook.io.testing.Workbooks;
import planbook.io.testing.XlsxValidator;
import planbook.templates.model.Words;
import planbook.templates.testing.TaskResult;
import planbook.templates.testing.TaskRunner;

/** Materials, lot rules and backorders, as a planner meets them in a workbook. */
class MaterialsAndLotsTest {
  @TempDir Path folder;
  private Path file;

  /** Trays and bundles share film, which takes two weeks to buy. Customers wait for bundles. */
  @BeforeEach
  void workbook() throws IOException {
    file =
        Workbooks.create(
            folder.resolve("plan.xlsx"),
            book -> {
              fill(
                  book,
                  "Settings",
                  "Setting|Value",
                  "Model|copacking",
                  "Current week|2027-W01",
                  "Horizon weeks|4",
                  "Target gap|0",
                  "Warm-up weeks|0");
              fill(
                  book,
                  "Sites",
                  "Site|Lead time|Min shifts|Max shifts|Ceiling shifts|Over max cost|Under min"
                      + " cost|Part shift cost",
                  "North|1|0|4|4|0|0|0");
              fill(
                  book,
                  "Products",
                  "Product|Stock|Lost sale cost|Holding cost|Backorder cost|Quantity multiple",
                  "Tray|0|20|1||10",
                  "Bundle|-15|30|1|2|");
              fill(
                  book,
                  "Rates",
                  "Product|Site|Unit cost|Units per shift|Minimum quantity|Setup cost",
                  "Tray|North|2|100|50|10",
                  "Bundle|North|3|100||");
              fill(
                  book,
                  "Forecast",
                  "Product|2027-W02|2027-W03|2027-W04|2027-W05|2027-W06|2027-W07",
                  "Tray|100|100|100|100|100|100",
                  "Bundle|40|40|40|40|40|40");
              fill(
                  book,
                  "Orders",
                  "Product|Week|Quantity|Placed in",
                  "Tray|2027-W02|90|2027-W03",
                  "Bundle|2027-W02|50|2027-W03",
                  "Tray|2027-W03|130|2027-W04",
                  "Bundle|2027-W03|35|2027-W04");
              fill(
                  book,
                  "Materials",
                  "Material|Stock|Lead time|Order multiple",
                  "Film|240|2|100",
                  "Board|1000||");
              fill(
                  book,
                  "Bill of materials",
                  "Product|Material|Quantity per unit",
                  "Tray|Film|1",
                  "Bundle|Film|2",
                  "Tray|Board|1");
            });
  }

  private TaskResult task(String name) throws Exception {
    return TaskRunner.on(file).task(name).solve();
  }

  @Test
  void aPlannerReadsWhatIsHeldUpAndWhatToBuy() throws Exception {
    TaskResult result = task("plan");

    assertThat(rows(file, "Plan", 4))
        .containsExactly(
            "2027-W01|Tray|North|100",
            "2027-W01|Bundle|North|20",
            "2027-W02|Tray|North|100",
            "2027-W03|Tray|North|100",
            "2027-W03|Bundle|North|115",
            "2027-W04|Tray|North|100",
            "2027-W04|Bundle|North|40");
    assertThat(rows(file, "Shortages", 8))
        .containsExactly(
            "2027-W01|Bundle|0|15|2027-W02|30.00|inside the lead time|",
            "2027-W02|Bundle|0|35|2027-W04|140.00|material|Film",
            "2027-W03|Bundle|0|40|2027-W04|80.00|material|Film");
    assertThat(rows(file, "Expedite", 8)).startsWith("Film|220|220|220|1.47|150|2027-W02|Bundle");
    assertThat(rows(file, "Material orders", 6))
        .startsWith(
            "2027-W01|Film|400|2027-W03||Tray (100) and Bundle (115)",
            "2027-W02|Film|200|2027-W04||Tray (100) and Bundle (40)");
    assertThat(rows(file, "Material plan", 7)).contains("Film|2027-W03|0|0|400|330|70");
    assertThat(result.summary())
        .contains("Order 1 material this week", "more of Film would save most, about 220");
    assertThat(
            List.of(
                result.kpi("Setup cost"), result.kpi("Backorder cost"), result.kpi("Late units")))
        .containsExactly(40.0, 250.0, 90.0);
    XlsxValidator.assertValid(file);
  }

  @Test
  void threeWeeksBookMaterialsAndBacklogAsTheirBacktestDoes() throws Exception {
    double spent = 0;
    for (int week = 0; week < 3; week++) {
      task("plan");
      task("release");
      assertThat(task("release").summary()).doesNotContain("has gained");
      TaskResult closed = task("advance");
      spent += closed.kpi("Realised cost") + closed.kpi("Missed revenue");
      if (week == 1) {
        assertThat(rows(file, "Materials", 2)).containsExactly("Film|0", "Board|800");
        assertThat(rows(file, "Products", 2)).containsExactly("Tray|10", "Bundle|-45");
        assertThat(rows(file, "Material receipts", 4))
            .containsExactly("Film|2027-W03|400|2027-W01", "Film|2027-W04|200|2027-W02");
      }
    }
    // Neither a stock count nor clearing the delivered rows changes the past.
    edit(
        file,
        book -> {
          book.getSheet("Materials").getRow(1).getCell(1).setCellValue(5);
          replace(book, "Material receipts", "Material|Week|Quantity");
        });
    TaskResult backtest = task("backtest");

    assertThat(
            rows(file, "Backtest releases", 4).stream()
                .map(row -> row.replaceAll("(.*)\\|(.*\\|.*)\\|(.*)", "$2|$1|$3")))
        .containsExactlyInAnyOrderElementsOf(rows(file, "Released", 4));
    assertThat(backtest.summary()).contains("Orders for 80 units still wait");
    assertThat(backtest.kpi("Realised cost plus missed revenue")).isCloseTo(spent, within(1e-6));
    XlsxValidator.assertValid(file);
  }

  @Test
  void anEditedLineMayBreakALotRuleButNotOverdrawAMaterial() throws Exception {
    task("plan");
    edit(file, book -> book.getSheet("Plan").getRow(1).getCell(3).setCellValue(205));
    assertThat(TaskRunner.on(file).task("release").expectInfeasible())
        .contains("Plan!D2", "need 245 of the material Film by 2027-W01", "Materials!B2");
    edit(file, book -> book.getSheet("Plan").getRow(1).getCell(3).setCellValue(45));
    task("release");
    assertThat(rows(file, "Notes", 3))
        .anyMatch(
            note ->
                note.startsWith(
                    "Plan|D2|This release of 45 units is below the Minimum quantity of 50"));
  }

  @Test
  void anOrderThatTheSupplierPutsOffIsNotPlacedAgain() throws Exception {
    task("plan");
    task("release");
    edit(
        file,
        book -> book.getSheet("Material receipts").getRow(1).getCell(1).setCellValue("2027-W04"));
    assertThat(task("release").summary()).contains("later lines need more Film");
    assertThat(rows(file, "Material receipts", 3)).containsExactly("Film|2027-W04|400");
  }

  @Test
  void editsThatLeaveLaterLinesShortOrTooLargeArePointedOut() throws Exception {
    task("plan");
    edit(
        file,
        book -> {
          book.getSheet("Plan").getRow(1).getCell(3).setCellValue(150);
          book.getSheet("Plan").getRow(4).getCell(3).setCellValue(60_000);
        });
    assertThat(task("release").summary()).contains("later lines need more Film");
    assertThat(rows(file, "Notes", 3))
        .anyMatch(note -> note.startsWith("Plan|D5|This quantity is above the ceiling of North"));
  }

  @Test
  void anUnknownMaterialAndANegativeStockAreNamedByCell() throws Exception {
    edit(
        file,
        book -> {
          fill(book, "Bill of materials", "Bundle|Flim|1");
          book.getSheet("Products").getRow(1).getCell(1).setCellValue(-4);
        });
    assertThat(TaskRunner.on(file).expectBadInput())
        .contains("!B5", "Flim is not in Materials", "Products!B2: Stock -4 is negative");
  }

  @Test
  void firmRowsWithoutMaterialAreNamedByCell() throws Exception {
    edit(
        file,
        book ->
            fill(
                book,
                "Released",
                "Product|Site|Week|Quantity",
                "Tray|North|2026-W53|900",
                "Tray|North|2027-W01|100",
                "Bundle|North|2027-W02|80",
                "Bundle|North|2027-W03|300"));
    assertThat(TaskRunner.on(file).expectInfeasible())
        .contains(
            "Released!D3: the firm rows in Released!D3, D4 need 260 of the material Film by"
                + " 2027-W02");
  }

  @Test
  void aMinimumRunAboveTheCeilingIsNamedByCellAndTheRestIsPlanned() throws Exception {
    edit(file, book -> book.getSheet("Rates").getRow(1).getCell(4).setCellValue(450));
    task("plan");
    assertThat(rows(file, "Notes", 3))
        .anyMatch(
            note ->
                note.startsWith(
                    "Rates|E2|The smallest run of Tray at North, 450 units, takes 4.50 shifts"));
    assertThat(rows(file, "Shortages", 7))
        .filteredOn(row -> row.contains("Tray"))
        .hasSize(4)
        .allMatch(row -> row.endsWith("lot size"));
    assertThat(rows(file, "Plan", 2)).isNotEmpty().allMatch(row -> row.endsWith("Bundle"));
  }

  @Test
  void aUsersOwnSheetCalledMaterialsIsPassedOverAndOldResultsAreEmptied() throws Exception {
    task("plan");
    edit(
        file,
        book -> {
          replace(book, "Materials", "Material|Stock", "Glue|plenty");
          book.removeSheetAt(book.getSheetIndex("Bill of materials"));
        });
    task("plan");
    assertThat(rows(file, "Notes", 3))
        .anyMatch(note -> note.startsWith("Materials||This sheet is not used"));
    assertThat(rows(file, "Expedite", 1)).allMatch(String::isEmpty);
  }

  @Test
  void aBillOfMaterialsWithAMisnamedColumnIsNotPassedOver() throws Exception {
    edit(
        file,
        book -> book.getSheet("Bill of materials").getRow(0).getCell(2).setCellValue("Usage"));
    assertThat(TaskRunner.on(file).expectBadInput()).contains("Quantity per unit");
  }

  @Test
  void anOfferIsCostedWithItsOwnLotsAndTheSameMaterials() throws Exception {
    edit(
        file,
        book -> {
          fill(book, "Offers", "Offer|Site", "Dear setups|North");
          fill(book, "Offer rates", "Offer|Product|Unit cost|Setup cost", "Dear setups|Tray|2|25");
        });
    double current = task("plan").kpi("Total cost");
    TaskRunner.on(file).task("tender").set("Tender quality=quick").solve();
    assertThat(rows(file, "Tender", 4))
        .contains(
            "Current contracts|1|best|" + Words.number(current),
            "Dear setups|2|dearer|" + Words.number(current + 4 * 15));
  }
}
