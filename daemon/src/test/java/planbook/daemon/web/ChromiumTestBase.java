package planbook.daemon.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import planbook.daemon.home.Home;
import planbook.daemon.http.Daemon;
import planbook.daemon.jobs.JobLimits;
import planbook.daemon.wire.Json;
import planbook.io.testing.Prerequisites;

/** A real daemon and a real Chromium, with a fresh page for each test. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ChromiumTestBase {
  private static final Path FAKE =
      Path.of(System.getProperty("planbook.root"), "excel-addin", "src", "test", "js");

  Path folder;
  Home home;
  Daemon daemon;
  Page page;
  final List<String> requests = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();
  private Playwright playwright;
  private Browser browser;

  @BeforeAll
  void start(@TempDir Path temporary) throws IOException {
    String chromium = Prerequisites.program("chromium");
    folder = temporary;
    home = new Home(folder.resolve("home"));
    daemon = new Daemon(home, 0, JobLimits.usual());
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    browser =
        playwright
            .chromium()
            .launch(
                new BrowserType.LaunchOptions()
                    .setExecutablePath(Path.of(chromium))
                    .setArgs(List.of("--disable-quic", "--no-proxy-server")));
  }

  @AfterAll
  void stop() {
    if (playwright != null) {
      playwright.close();
    }
    if (daemon != null) {
      daemon.close();
    }
  }

  @BeforeEach
  void openPage() {
    page = browser.newContext().newPage();
    page.setDefaultTimeout(Integer.getInteger("planbook.patience", 120_000));
    errors.clear();
    requests.clear();
    page.onPageError(errors::add);
    page.onRequest(request -> requests.add(request.url()));
  }

  @AfterEach
  void closePage() {
    page.context().close();
    assertThat(errors).isEmpty();
  }

  void openBrowserPage() {
    page.navigate(home.shortcut().toUri().toString());
    awaitIdle();
  }

  /**
   * The pane, against the strict fake Excel in excel-addin/src/test/js, whose workbook is {@code
   * book}.
   */
  void openPane() throws IOException {
    page.setViewportSize(320, 700);
    page.route(
        "**/office.js",
        route ->
            route.fulfill(
                new Route.FulfillOptions()
                    .setContentType("text/javascript")
                    .setBody(
                        "window.Office = { onReady: () => import(location.origin +"
                            + " '/fake/fake-events.js').then(fake => fake.install()) };")));
    page.route(
        "**/fake/*.js",
        route ->
            route.fulfill(
                new Route.FulfillOptions()
                    .setPath(FAKE.resolve(route.request().url().replaceAll(".*/", "")))));
    page.navigate(daemon.address() + "/pane?_host_Info=Excel#token=" + home.token());
    awaitIdle();
  }

  /** Drops a file on the browser page, and waits until it is read or the page asks something. */
  void drop(Path file) throws IOException {
    page.evaluate(
        """
        ([name, base64]) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([Uint8Array.from(atob(base64), c => c.charCodeAt(0))], name));
          document.querySelector("#drop").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
        }\
        """,
        List.of(
            file.getFileName().toString(),
            Base64.getEncoder().encodeToString(Files.readAllBytes(file))));
    awaitIdle();
  }

  /** Saves what a button downloads. */
  Path download(String button, Path file) {
    page.waitForDownload(() -> button(button).press("Enter")).saveAs(file);
    return file;
  }

  /** Types into the fake Excel, from a cell on. */
  void type(String sheet, String cell, List<?>... rows) {
    page.evaluate(
        "([sheet, cell, rows]) => book.type(sheet, cell, rows)",
        List.of(sheet, cell, List.of(rows)));
  }

  JsonNode inBook(String expression) throws IOException {
    return Json.MAPPER.readTree((String) page.evaluate("JSON.stringify(" + expression + ")"));
  }

  /** Presses a task's button, after unfolding its step if the step that is shown lacks it. */
  private void pressInStep(String step, String name) {
    if (!button(name).isVisible()) {
      button(step).press("Enter");
    }
    press(name);
  }

  void pressSolve() {
    pressInStep("Step 2", "Solve");
  }

  void openReview() {
    pressInStep("Step 4", "Review and release");
  }

  void openClosing() {
    pressInStep("Step 6", "Close this week");
  }

  /** The orders in the open review, each as product|site|quantity|mark. */
  List<String> reviewedOrders() {
    Object orders =
        page.evaluate(
            """
            [...document.querySelectorAll('dialog h4 + ul li')].map(row => [
              row.querySelector('strong').textContent,
              row.parentNode.previousSibling.textContent.split(':')[0],
              row.querySelector('.figure').textContent.replaceAll(',', ''),
              row.querySelector('mark')?.textContent ?? ''].join('|'))\
            """);
    return ((List<?>) orders).stream().map(String::valueOf).toList();
  }

  /** Says yes to the open dialog. */
  void agree() {
    page.locator("dialog .primary").press("Enter");
    awaitIdle();
  }

  void release() {
    openReview();
    agree();
  }

  void closeWeek() {
    openClosing();
    agree();
  }

  String nextStep() {
    return page.locator("[aria-current=step] .step-label").textContent();
  }

  Locator button(String name) {
    return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name));
  }

  /**
   * Playwright's own way to wait evaluates a string in the page, which the page's policy forbids.
   */
  void awaitTrue(String expression) {
    page.waitForCondition(() -> Boolean.TRUE.equals(page.evaluate(expression)));
  }

  void awaitIdle() {
    page.waitForSelector("body[aria-busy=false]");
  }

  /** Presses a button by keyboard, and waits for the work that it starts. */
  void press(String name) {
    button(name).press("Enter");
    awaitIdle();
  }

  /** Opens the enquiry's form, and fills and sends it by keyboard. */
  void ask(String... values) {
    page.locator(".enquiry summary").press("Enter");
    for (String value : values) {
      page.keyboard().press("Tab");
      page.keyboard().type(value);
    }
    askAgain();
  }

  void askAgain() {
    page.keyboard().press("Enter");
    page.waitForSelector(".answer h2");
  }

  String text(String selector) {
    return page.locator(selector).innerText();
  }

  /** Also leaves a picture in target/screenshots. */
  void assertFits(int width, int height, String picture) {
    page.setViewportSize(width, height);
    awaitTrue(
        "[...document.querySelectorAll('canvas')].every(c => Math.abs(c.clientWidth -"
            + " c.parentNode.clientWidth) < 2)");
    assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
        .isLessThanOrEqualTo(width);
    page.evaluate("scrollTo(0, 0)");
    page.screenshot(
        new Page.ScreenshotOptions().setPath(Path.of("target", "screenshots", picture + ".png")));
  }
}
