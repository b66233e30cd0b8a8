package planbook.daemon.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import planbook.io.testing.SharedFolder;
import planbook.io.testing.WorkbookContents;
import planbook.templates.testing.CopackingWorkbooks;
import planbook.templates.testing.TaskRunner;

/**
 * What the page and the pane do around the week's tasks. {@link ThreeWeeksTest} runs the weeks
 * themselves.
 */
class WeekPageTest extends ChromiumTestBase {
  private static final String DOWNLOAD = "Download the workbook";

  private Path solvedExample(String name) throws Exception {
    Path file = CopackingWorkbooks.example(folder.resolve(name));
    TaskRunner.on(file).solve();
    return file;
  }

  private void solveInThePane() throws IOException {
    openPane();
    type(
        "Settings",
        "A1",
        List.of("Setting", "Value"),
        List.of("Model", "copacking"),
        List.of("Current week", 1),
        List.of("Horizon weeks", 2),
        List.of("Demand basis", "maximum forecast"));
    type(
        "Sites",
        "A1",
        List.of(
            "Site",
            "Lead time",
            "Min shifts",
            "Max shifts",
            "Ceiling shifts",
            "Over max cost",
            "Under min cost",
            "Part shift cost"),
        List.of("North", 1, 0, 2, 3, 150, 0, 0));
    type(
        "Products",
        "A1",
        List.of("Product", "Stock", "Lost sale cost", "Holding cost"),
        List.of("Tray", 0, 20, 1),
        List.of("'0080", 0, 20, 1));
    type(
        "Rates",
        "A1",
        List.of("Product", "Site", "Unit cost", "Units per shift"),
        List.of("Tray", "North", 2, 100),
        List.of("'0080", "North", 2, 100));
    type(
        "Forecast",
        "A1",
        List.of("Quantity", "Week", "SKU"),
        List.of(80, 2, "tray"),
        List.of(60, 2, 80));
    press("Check the input");
    pressSolve();
  }

  private long jobsPosted() {
    return requests.stream().filter(url -> url.contains("/jobs?")).count();
  }

  @Test
  void aDroppedFileIsOnlyReadSoItsOverruleIsReleasedAndItsWeekCloses() throws IOException {
    openBrowserPage();
    drop(SharedFolder.file("data/week/overruled.xlsx"));
    openReview();
    assertThat(jobsPosted()).isZero();
    assertThat(reviewedOrders())
        .contains("GR-100|Midland Pack|12000|overruled", "BR-210|Midland Pack|0|dropped");
    assertFits(1360, 860, "page-review");
    agree();
    assertThat(
            WorkbookContents.rows(
                download(DOWNLOAD, folder.resolve("released.xlsx")), "Released", 4))
        .map(row -> row.replace(",", ""))
        .contains("GR-100|Midland Pack|2026-W51|12000");

    drop(SharedFolder.file("data/week/friday.xlsx"));
    assertThat(nextStep()).isEqualTo("Orders");
    closeWeek();
    assertThat(text("#outcome")).contains("Closed 2026-W51");
  }

  @Test
  void aReleaseOffersItsFilesAndIsNotLostWithoutAWarning() throws Exception {
    Path file = solvedExample("unsaved.xlsx");
    openBrowserPage();
    drop(file);
    assertThat(page.evaluate("document.activeElement.ariaLabel"))
        .isEqualTo("Step 3, next: Review and overrule");
    assertThat(page.inputValue("#item-choice")).isEqualTo("Tray");
    release();

    Path orders = download("Download " + text("#file-list span"), folder.resolve("orders.xlsx"));
    assertThat(String.join("", WorkbookContents.parts(orders).values())).contains("Tray");
    String leaving = "!dispatchEvent(new Event('beforeunload', { cancelable: true }))";
    assertThat(page.evaluate(leaving)).isEqualTo(true);
    drop(file);
    assertThat(text("dialog")).contains("is lost", "Release this week's orders");
    page.keyboard().press("Escape");
    assertThat(nextStep()).isEqualTo("Orders");

    download(DOWNLOAD, folder.resolve("kept.xlsx"));
    assertThat(page.evaluate(leaving)).isEqualTo(false);
    drop(file);
    assertThat(nextStep()).isEqualTo("Review");
    assertThat(page.isVisible("#files")).isFalse();
  }

  @Test
  void anEditMarksTheFiguresWithoutReadingAndAChangedReviewIsShownAgain() throws IOException {
    solveInThePane();
    assertThat(page.isVisible("#edited")).as("the pane's own writing is no edit").isFalse();
    assertFits(320, 700, "pane-week");
    BoundingBox figures = page.locator("#kpis").boundingBox();
    assertThat(figures.y + figures.height).isLessThan(700);

    openReview();
    requests.clear();
    type("Plan", "D2", List.of(90));
    page.waitForSelector("#edited");
    assertThat(requests).isEmpty();
    agree();

    assertThat(jobsPosted()).isZero();
    assertThat(text("dialog")).contains("edited after your review");
    assertThat(reviewedOrders()).contains("Tray|North|90|overruled");
    agree();
    assertThat(inBook("book.rows('Released')[1].slice(0, 4)").toString())
        .isEqualTo("[\"Tray\",\"North\",1,90]");

    button("Open " + text("#file-list span")).press("Enter");
    awaitTrue("opened.length === 1");
    assertThat(download("Download " + text("#file-list span"), folder.resolve("pane orders.xlsx")))
        .hasBinaryContent(Base64.getDecoder().decode(inBook("opened[0]").asText()));
  }

  @Test
  void aReleasePastTheCeilingGoesAheadOnlyOnceItsWarningIsConfirmed() throws IOException {
    solveInThePane();
    type("Plan", "D2", List.of(400));
    release();
    assertThat(text("#outcome")).contains("This needs your confirmation", "ceiling");
    assertFits(320, 700, "pane-confirm");

    type("Sites", "E2", List.of(2.5));
    press("Confirm and go ahead");
    assertThat(inBook("book.find('Released')").isNull())
        .as("other input has other warnings")
        .isTrue();

    press("Confirm and go ahead");
    assertThat(inBook("book.rows('Released')[1][3]").asInt()).isEqualTo(400);
  }

  @Test
  void selectingAProductsRowOnAnySheetShowsItsStockAndReasons() throws IOException {
    solveInThePane();
    type("Mine", "B3", List.of("Ask about", "Tray"));

    for (String[] cellAndProduct :
        new String[][] {
          {"Forecast!A3", "0080"}, {"Forecast!A2", "Tray"}, {"Plan!E3", "0080"}, {"Mine!A3", "Tray"}
        }) {
      page.evaluate("cell => select(cell)", cellAndProduct[0]);
      page.waitForCondition(() -> page.inputValue("#item-choice").equals(cellAndProduct[1]));
    }

    assertThat(text("#item-listings")).contains("North", "80", "On time. For week 2.");
    assertThat(
            page.evaluate(
                "Chart.getChart(document.querySelector('#item canvas')).data.datasets[0].label"))
        .isEqualTo("Closing stock");
    assertThat(page.locator("#item canvas").boundingBox().y).isBetween(0.0, 470.0);
  }

  @Test
  void aFeaturesSheetsAreAddedFromTheirOwnFold() throws IOException {
    solveInThePane();
    assertThat(page.locator("#studies button:visible, #setup button:visible").count()).isZero();

    page.locator("#setup summary").press("Enter");
    page.locator("#setup button")
        .filter(new Locator.FilterOptions().setHasText("material"))
        .press("Enter");
    awaitIdle();

    assertThat(inBook("book.rows('Bill of materials')[0]").toString()).contains("Material");
    assertThat(nextStep()).isEqualTo("Review");
  }

  @Test
  void theTimeLeftIsSteadyAndIsLeftOutWhenItCannotBeTold() {
    openBrowserPage();

    Object shown =
        page.evaluate(
            """
            async () => {
              const { inWords, TimeLeft } = await import('/time-left.js');
              const left = new TimeLeft();
              return [[0, 0], [0.01, 1], [0.1, 10], [0.5, 50], [0.7, 50.1], [0.7, 200], [0.1, 201], [null, 210]]
                .map(([done, time]) => {
                  left.record(done, time);
                  return left.at(time) === null ? '' : inWords(left.at(time));
                });
            }\
            """);

    assertThat(shown)
        .isEqualTo(List.of("", "", "about 2 min", "about 50 s", "about 50 s", "", "", ""));
  }
}
