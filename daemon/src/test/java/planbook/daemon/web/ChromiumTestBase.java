package planbook.daemon.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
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
import planbook.io.testing.Prerequisites;

/** A real daemon and a real Chromium, with a fresh page for each test. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ChromiumTestBase {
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
