package planbook.templates.copacking;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import planbook.io.files.AttachmentFolder;
import planbook.io.files.WorkbookFile;
import planbook.io.testing.WorkbookContents;
import planbook.io.testing.Workbooks;
import planbook.io.testing.XlsxValidator;
import planbook.models.SolveMonitor;
import planbook.templates.Run;
import planbook.templates.testing.CopackingWorkbooks;
import planbook.templates.testing.TaskRunner;

/** The files that a release of the worked example hands over, with a second site beside North. */
class SiteFilesTest {

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void example() throws IOException {
    file = CopackingWorkbooks.example(folder.resolve("plan.xlsx"));
  }

  private List<Path> release() throws Exception {
    WorkbookFile workbook = WorkbookFile.open(file);
    Run.Result result =
        new Run(workbook.workbook(), "release", Map.of())
            .solve("plan", Clock.systemUTC(), SolveMonitor.NONE);
    try (AttachmentFolder files = new AttachmentFolder(file)) {
      files.stage(result.attachments());
      return files.publish(workbook.save(result.report(), file).path());
    }
  }

  private List<Path> planAndRelease() throws Exception {
    TaskRunner.on(file).solve();
    return release();
  }

  private void addSouth() throws IOException {
    Workbooks.edit(
        file,
        book -> {
          Workbooks.fill(book, "Sites", "South|1|0|7|9|0|0|0");
          Workbooks.fill(book, "Products", "=1+1|0|20|1", "00123|0|20|1");
          Workbooks.fill(book, "Rates", "=1+1|South|3.1415|50", "00123|South|4|50");
          Workbooks.fill(book, "Forecast", "=1+1|2026-W53|150", "00123|2027-W01|50");
        });
  }

  @Test
  void eachSiteGetsItsOwnOrdersAndOutlookAndNothingOfAnother() throws Exception {
    addSouth();

    List<Path> files = planAndRelease();

    assertThat(files)
        .map(path -> path.getFileName().toString())
        .containsExactly("Orders 2026-W52 North.xlsx", "Orders 2026-W52 South.xlsx");
    assertThat(WorkbookContents.rows(files.get(1), "Orders", 10))
        .containsExactly(
            "2026-W52-=1+1|=1+1||150|2026-W52|2026-12-21|2026-12-28|3.00|3.1415|471.23");
    assertThat(WorkbookContents.rows(files.get(1), "Outlook", 5))
        .containsExactly(
            "Week starts||2026-12-21|2026-12-28|2027-01-04",
            "Load|Shifts|3.00|1.00|0.00",
            "Min shifts|Your contract|0.00|0.00|0.00",
            "Max shifts|Your contract|7.00|7.00|7.00",
            "Ceiling shifts|Your contract|9.00|9.00|9.00",
            "=1+1||150||",
            "00123|||50|");
    assertThat(String.join("", WorkbookContents.parts(files.get(0)).values()))
        .contains("North", "Tray")
        .doesNotContain("South", "00123", "3.1415", "=1+1");
    assertThat(String.join("", WorkbookContents.parts(files.get(1)).values()))
        .doesNotContain("North", "Tray", "<f>");
    for (Path sent : files) {
      XlsxValidator.assertValid(sent);
    }
  }

  @Test
  void aLineThatIsAddedLaterChangesNoOtherOrdersNumber() throws Exception {
    addSouth();
    Path south = planAndRelease().get(1);
    Workbooks.edit(
        file,
        book -> {
          Workbooks.replace(
              book,
              "Products",
              "Product|Stock|Lost sale cost|Holding cost",
              "00123|0|20|1",
              "Tray|30|20|1",
              "=1+1|0|20|1");
          Workbooks.fill(book, "Released", "00123|South|2026-W52|25");
        });

    assertThat(planAndRelease()).contains(south);
    assertThat(WorkbookContents.rows(south, "Orders", 2))
        .containsExactly("2026-W52-00123|00123", "2026-W52-=1+1|=1+1");
  }

  @Test
  void aLineOfZeroIsNoOrderAndTheSiteStillGetsItsOutlook() throws Exception {
    Workbooks.edit(
        file,
        book ->
            Workbooks.fill(
                book, "Released", "Product|Site|Week|Quantity", "Tray|North|2026-W52|0"));

    Path north = planAndRelease().get(0);

    assertThat(WorkbookContents.rows(north, "Orders", 1)).allMatch(String::isEmpty);
    assertThat(WorkbookContents.rows(north, "Summary", 2))
        .contains("Ordered|There are no orders for you this week.");
    assertThat(WorkbookContents.rows(north, "Outlook", 4)).contains("Tray|||300");
  }

  @Test
  void weeksWithoutACalendarGetNoDates() throws Exception {
    Workbooks.edit(
        file,
        book -> {
          book.getSheet("Settings").getRow(2).getCell(1).setCellValue(7);
          Workbooks.replace(book, "Forecast", "Product|Week|Quantity", "Tray|8|130");
        });

    Path north = planAndRelease().get(0);

    assertThat(WorkbookContents.rows(north, "Orders", 6)).containsExactly("W7-Tray|Tray||100|7|8");
    assertThat(String.join("", WorkbookContents.parts(north).values()))
        .doesNotContain("1970", "Monday", "Week starts");
  }

  @Test
  void anyNameGivesAFileOfItsOwnInTheFolder() throws Exception {
    List<String> names =
        List.of(
            "../../up",
            "a/b",
            "a:b",
            "a-b",
            "C:\\x",
            "CON",
            "dots...",
            "?",
            "*",
            "Straße",
            "STRASSE",
            "[x]",
            "東".repeat(200),
            "東".repeat(201));
    Workbooks.edit(
        file,
        book -> names.forEach(name -> Workbooks.fill(book, "Sites", name + "|1|0|1|1|0|0|0")));

    List<Path> files = planAndRelease();

    assertThat(files)
        .hasSize(names.size() + 1)
        .allSatisfy(
            sent ->
                assertThat(sent)
                    .exists()
                    .hasParentRaw(folder.toRealPath().resolve("plan (files)")));
    assertThat(files.subList(1, 13))
        .map(sent -> sent.getFileName().toString().replace("Orders 2026-W52", ""))
        .containsExactly(
            " up.xlsx",
            " a-b (2).xlsx",
            " a-b (3).xlsx",
            " a-b.xlsx",
            " C-x.xlsx",
            " CON.xlsx",
            " dots.xlsx",
            ".xlsx",
            " (2).xlsx",
            " Straße.xlsx",
            " STRASSE (2).xlsx",
            " x.xlsx");
    assertThat(WorkbookContents.rows(files.get(1), "Summary", 2)).contains("To|../../up");
  }
}
