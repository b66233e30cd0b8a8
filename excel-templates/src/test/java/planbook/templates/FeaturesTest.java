package planbook.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import planbook.io.files.WorkbookFile;
import planbook.io.schema.SheetSpec;
import planbook.io.testing.WorkbookContents;
import planbook.io.testing.Workbooks;
import planbook.io.testing.XlsxValidator;
import planbook.templates.compare.CompareTask;
import planbook.templates.model.Feature;
import planbook.templates.model.Model;
import planbook.templates.testing.CopackingWorkbooks;
import planbook.templates.testing.PromisingWorkbooks;
import planbook.templates.testing.TaskRunner;
import planbook.templates.testing.Templates;

/** A new template shows what a first plan needs, and each feature brings the rest. */
class FeaturesTest {
  @TempDir Path folder;

  private static List<String> visible(Path file) throws IOException {
    try (XSSFWorkbook book = Workbooks.open(file)) {
      return IntStream.range(0, book.getNumberOfSheets())
          .filter(sheet -> !book.isSheetHidden(sheet))
          .mapToObj(book::getSheetName)
          .toList();
    }
  }

  private static List<String> names(List<SheetSpec> sheets) {
    return sheets.stream().map(SheetSpec::name).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "copacking, Sites;Products;Rates;Forecast;Orders;Released",
    "promising, Customers;Supply;Forecast;Orders",
    "contracts, Demand;Contracts",
    "network, Products;Factories;Centres;Inbound;Outbound",
    "shaping, Products;Components;BOM;Supply;Forecast;Actions;Substitution"
  })
  void anUnfilledTemplateShowsEachFeaturesSheetsWhenAsked(String name, String first)
      throws Exception {
    Model model = Catalog.named(name, null);
    Path file = Templates.empty(name, folder.resolve("new.xlsx"));
    List<String> shown = new ArrayList<>(List.of(("Guide;Settings;" + first).split(";")));
    assertThat(visible(file)).isEqualTo(shown);
    try (XSSFWorkbook book = Workbooks.open(file)) {
      assertThat(book.getSheet("Guide").getHyperlinkList())
          .map(link -> link.getLocation().replaceAll("'|!.*", ""))
          .hasSameElementsAs(shown.subList(1, shown.size()));
    }
    List<String> all = WorkbookFile.open(file).workbook().sheetNames();

    for (Feature feature : Catalog.featuresOf(model)) {
      TaskRunner.on(file).task("add-" + feature.name()).solve();
      shown.addAll(names(feature.sheets()));
      assertThat(visible(file)).containsExactlyInAnyOrderElementsOf(shown);
    }

    assertThat(visible(file)).isEqualTo(all);
    assertThat(CompareTask.of(model).setting().expects()).doesNotContain("add-");
    XlsxValidator.assertValid(file);
  }

  @Test
  void aWorkbookGetsTheSheetsThatItLacksAndPlansAsBefore() throws Exception {
    Path file = CopackingWorkbooks.example(folder.resolve("plan.xlsx"));
    Workbooks.edit(
        file,
        book -> {
          Workbooks.fill(book, "calendar", "Site|Week|Ceiling shifts", "North|2026-W53|3");
          book.setSheetHidden(book.getSheetIndex("calendar"), true);
        });
    TaskRunner.on(file).solve();

    for (Feature feature : Catalog.featuresOf(Catalog.named("copacking", null))) {
      TaskRunner.on(file).task("add-" + feature.name()).solve();
    }

    assertThat(visible(file))
        .contains("calendar", "Technologies", "Materials", "Offers", "Scenarios")
        .doesNotContain("Calendar");
    assertThat(WorkbookContents.rows(file, "calendar", 3)).containsExactly("North|2026-W53|3");
    try (XSSFWorkbook book = Workbooks.open(file)) {
      assertThat(book.getSheet("Offers").getDataValidations())
          .anyMatch(rule -> "Price factor".equals(rule.getPromptBoxTitle()));
    }
    assertThat(TaskRunner.on(file).check().upToDate()).isTrue();
    XlsxValidator.assertValid(file);
  }

  @Test
  void aUsersOwnSheetOfTheSameNameIsLeftAlone() throws Exception {
    Path file = CopackingWorkbooks.example(folder.resolve("plan.xlsx"));
    Workbooks.edit(
        file,
        book -> {
          Workbooks.fill(book, "offers", "Retailer|Deal", "Corner shop|2 for 1");
          Workbooks.fill(book, "Materials", "Material|Supplier", "Film|Acme");
        });

    assertThat(TaskRunner.on(file).task("add-tenders").expectBadInput())
        .contains("offers!A1", "rename the sheet");
    assertThat(TaskRunner.on(file).task("add-materials").expectBadInput()).contains("Materials!A1");
  }

  @ParameterizedTest
  @CsvSource({"tender, Add tenders", "rates, Add rate estimates", "compare, Add scenarios"})
  void aStudyThatLacksItsSheetNamesTheButtonThatBringsIt(String task, String button)
      throws Exception {
    Path file = CopackingWorkbooks.example(folder.resolve("plan.xlsx"));

    assertThat(TaskRunner.on(file).task(task).expectBadInput()).contains('"' + button + '"');
  }

  @Test
  void aSampleShowsTheSheetsThatItFills() throws Exception {
    assertThat(Template.sample(Catalog.named("promising", null)))
        .allSatisfy(
            sheet ->
                assertThat(sheet.presentation().hidden())
                    .as(sheet.name())
                    .isEqualTo(sheet.rows().isEmpty()));
  }

  @Test
  void confirmingShowsTheSheetThatItWritesTo() throws Exception {
    Path file = PromisingWorkbooks.example(folder.resolve("orders.xlsx"), book -> {});
    TaskRunner.on(file).task("add-promises").solve();
    Workbooks.edit(file, book -> book.setSheetHidden(book.getSheetIndex("Confirmed"), true));

    TaskRunner.on(file).task("confirm").solve();

    assertThat(visible(file)).contains("Confirmed");
  }
}
