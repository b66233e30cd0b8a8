package planbook.daemon.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import planbook.daemon.http.Daemon;
import planbook.daemon.jobs.JobLimits;
import planbook.io.testing.SharedFolder;
import planbook.io.testing.WorkbookContents;
import planbook.io.testing.Workbooks;
import planbook.templates.testing.CopackingWorkbooks;
import planbook.templates.testing.PlanChecker;
import planbook.templates.testing.PromisingWorkbooks;

class BrowserPageTest extends ChromiumTestBase {
  @Test
  void aWorkbookIsSolvedStoppedShownAndDownloaded() throws Exception {
    openBrowserPage();
    assertThat(page.url())
        .as("the token has left the address bar")
        .isEqualTo(daemon.address() + "/");
    assertFits(1280, 800, "page-empty");

    Path file = CopackingWorkbooks.longRunning(folder.resolve("week 36.xlsx"));
    // The independent checker knows no demand after the plan's end.
    Workbooks.edit(
        file,
        book ->
            book.getSheet("Settings")
                .forEach(
                    row -> {
                      if (row.getCell(0).getStringCellValue().equals("Horizon end")) {
                        row.getCell(1).setCellValue("run down");
                      }
                    }));
    drop(file);
    button("Solve").press("Enter");
    awaitTrue("document.querySelector('#gap').textContent.endsWith('%')");
    double shown = Double.parseDouble(text("#cost").replace(",", ""));
    assertFits(320, 700, "page-solving");
    press("Stop and keep the best");

    assertThat(text("#outcome")).contains("Plan for 2027-W36", "stopped early");
    assertThat(text("#model")).startsWith("Weekly co-packer plan");
    assertThat(page.locator("#kpis dt").allInnerTexts())
        .containsExactly("Total cost", "Lower bound", "Gap", "Fill rate");
    assertThat(Double.parseDouble(page.locator("#kpis dd").first().innerText().replace(",", "")))
        .isLessThanOrEqualTo(shown);
    // Which other charts there are depends on what the plan is short of.
    assertThat(
            page.evaluate(
                "[...document.querySelectorAll('#charts canvas')].map(c =>"
                    + " Chart.getChart(c).data.labels.length).slice(1, 6)"))
        .isEqualTo(List.of(12, 12, 12, 11, 13));
    assertFits(1280, 860, "page-solved");
    press("Check the input");
    Download download = page.waitForDownload(() -> button("Download the workbook").press("Enter"));
    assertThat(download.suggestedFilename()).isEqualTo("week 36.xlsx");
    assertThat(requests)
        .allMatch(
            url ->
                url.startsWith(daemon.address())
                    || url.startsWith("file:")
                    || url.startsWith("blob:"));
    // A missing shared folder skips only this last check, and not the browser test.
    if (SharedFolder.exists()) {
      PlanChecker.assertNoFaults(download.path());
    } else {
      System.out.println("Skipped the check of the downloaded plan: " + SharedFolder.MISSING);
    }
  }

  @Test
  void anEnquiryIsTypedAndAnsweredByKeyboard() throws Exception {
    openBrowserPage();
    drop(PromisingWorkbooks.withLaterSupply(folder.resolve("chips.xlsx")));

    assertThat(text("#tasks")).doesNotContain("Quote");
    ask("Chip", "Birch", "3", "6");
    assertThat(text(".answer")).contains("Only in part", "New supply allows 3 in week 5");
    assertFits(1280, 1100, "page-quote");
    page.keyboard().type("0");
    assertThat(page.locator(".answer").isVisible()).as("the answer to another question").isFalse();
  }

  @Test
  void problemsAreListedAsText() throws Exception {
    Path file = CopackingWorkbooks.example(folder.resolve("bad.xlsx"));
    Workbooks.edit(file, book -> Workbooks.fill(book, "Forecast", "<b>x</b>|2027-W03|1"));
    openBrowserPage();

    page.waitForFileChooser(() -> button("Choose a file").press("Enter")).setFiles(file);
    page.waitForSelector("#input-problems[open]");

    assertThat(text("#input-problems"))
        .contains("1 problem in the input", "Forecast!A6", "Product <b>x</b> is not in Products");
    assertThat(page.locator("#steps > li").count()).as("the steps stay").isEqualTo(6);
    assertThat(page.isVisible("#download")).isFalse();
  }

  @Test
  void aTemplateCanBeDownloaded() throws IOException {
    openBrowserPage();

    Download download = page.waitForDownload(() -> press("Download sample: copacking"));

    assertThat(WorkbookContents.rows(download.path(), "Sites", 1)).hasSize(4);
  }

  @Test
  void withoutTheTokenThePageSaysHowToPair() {
    page.navigate(daemon.address());
    awaitIdle();

    assertThat(text("#alert")).contains("not paired", "open-planbook.html");
  }

  @Test
  void thePageSaysWhenTheDaemonIsNotRunningAlsoAfterAReload() throws Exception {
    openBrowserPage();
    awaitTrue("navigator.serviceWorker.ready.then(ready => ready.active.state === 'activated')");
    int port = daemon.port();
    daemon.close();
    try {
      press("Download empty: copacking");
      assertThat(text("#alert")).contains("Planbook is not running");
      page.reload();
      assertThat(text("h1")).isEqualTo("Planbook is not running");
    } finally {
      daemon = new Daemon(home, port, JobLimits.usual());
    }

    press("Try again");
    assertThat(button("Download empty: copacking").isEnabled()).isTrue();
  }
}
