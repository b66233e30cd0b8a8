package planbook.templates.copacking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static planbook.io.testing.WorkbookContents.rows;
import static planbook.io.testing.Workbooks.edit;
import static planbook.io.testing.Workbooks.fill;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import planbook.io.testing.Workbooks;
import planbook.io.testing.XlsxValidator;
import planbook.models.Progress;
import planbook.models.SolveMonitor;
import planbook.templates.testing.CopackingHistory;
import planbook.templates.testing.CopackingWorkbooks;
import planbook.templates.testing.TaskResult;
import planbook.templates.testing.TaskRunner;

/** Tenders on the worked example, whose plan costs 1,670 with 1,200 of production. */
class TenderTaskTest {
  private static final String HEADER =
      "Offer|Site|Price factor|Lead time|Max shifts|Ceiling shifts|Rates like";

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void example() throws IOException {
    file = CopackingWorkbooks.example(folder.resolve("tender.xlsx"));
  }

  private TaskRunner quickTender(String... offers) throws IOException {
    edit(file, book -> fill(book, "Offers", HEADER));
    edit(file, book -> fill(book, "Offers", offers));
    return TaskRunner.on(file).task("tender").set("Tender quality=quick");
  }

  @Test
  void theBuyerReadsWhoWinsByHowMuchAndAtWhatPriceTheRunnerUpWouldTie() throws Exception {
    TaskResult result = quickTender("Roomy|North|1.1||5|5|", "Same|North|||||").solve();

    // Roomy covers the peak within its maximum, and builds 20 units ahead to fill whole shifts.
    assertThat(rows(file, "Tender", 10).subList(0, 4))
        .containsExactly(
            "Roomy|1|best|1,540|0|0|9.85%|98.44%|130|250",
            "Current contracts|2|dearer|1,670|130|0|-10.83%|98.44%|0|0",
            "Same|3|dearer|1,670|130|0|-10.83%|98.44%|0|0",
            "Unlimited flexibility||for reference|1,420|-120|0||98.44%|250|250");
    assertThat(result.summary())
        .contains("Cheapest offer: Roomy")
        .contains("The runner-up, Current contracts, costs 130 more. That is beyond the noise")
        .contains("prices 10.83% lower");
    XlsxValidator.assertValid(file);
  }

  @Test
  void anOfferOnTodaysTermsIsATie() throws Exception {
    assertThat(quickTender("Same|north|||||").solve().summary())
        .contains("No offer beats", "a tie");
    assertThat(rows(file, "Tender", 3)).contains("Same|2|ties with the best");
  }

  @Test
  void aNewSiteIsCostedAtItsQuotesAndWhatItCannotMakeIsReported() throws Exception {
    edit(
        file,
        book -> {
          fill(book, "Products", "Box|0|10|1");
          fill(book, "Rates", "Box|North|1|10");
          fill(book, "Forecast", "Box|2026-W53|10");
          fill(book, "Offer rates", "Offer|Product|Unit cost", "Trays only|Tray|1");
        });

    TaskResult result = quickTender("Trays only|East||1|9||", "All|East|2|1|9||North").solve();

    // Making the trays costs 600, losing 10 trays costs 200, and losing the boxes costs 100.
    assertThat(rows(file, "Tender", 4)).contains("Trays only|1|best|900", "All|3|dearer|2,620");
    assertThat(result.summary()).contains("leaves 1 product that no site can make (Box)");
    assertThat(rows(file, "Notes", 3))
        .anyMatch(note -> note.startsWith("Offers|A2|Trays only leaves"));
  }

  @Test
  void aNewSitesMaximumIsHardUnlessItChargesForMore() throws Exception {
    quickTender("Small|East||1|1||North").solve();

    // Of 640 units, 30 are in stock and 300 can be made; 20 of those wait a week.
    assertThat(rows(file, "Tender", 4)).contains("Small|2|dearer|6,820");
  }

  @Test
  void anUnknownSiteWithoutItsTermsIsNamedWithAllOtherProblems() throws Exception {
    edit(file, book -> fill(book, "Offer rates", "Offer|Product|Unit cost", "Typos|Tray|1"));

    String problems = quickTender("Typo|Norht|||4||", "Narrow|North|||0.5||").expectBadInput();

    assertThat(problems)
        .contains(
            "Offers!B2: Site Norht is not in Sites, and the offer does not give its Lead time")
        .contains("did you mean North?")
        .contains("Offers!E3: Min shifts 1 is above Max shifts 0.50")
        .contains("Offer rates!A2: Offer Typos is not in Offers; did you mean Typo?");
  }

  @Test
  void withHistoryTheCurrentContractsCostWhatTheirBacktestDoes() throws Exception {
    edit(file, book -> CopackingHistory.addTo(book, new Random(4), "free"));
    edit(file, book -> fill(book, "Offers", HEADER, "Dear|North|3||||"));

    TaskResult backtest = TaskRunner.on(file).task("backtest").solve();
    TaskResult tender = TaskRunner.on(file).task("tender").solve();

    assertThat(tender.kpi("Total cost"))
        .isEqualTo(backtest.kpi("Realised cost plus missed revenue"));
    assertThat(rows(file, "Tender", 2).get(0)).isEqualTo("Current contracts|1");
  }

  @Test
  void withoutHistoryDemandIsDrawnFromAccuracy() throws Exception {
    edit(file, book -> fill(book, "Offers", HEADER, "Roomy|North|||5|5|"));
    String problems = TaskRunner.on(file).task("tender").expectBadInput();
    assertThat(problems).contains("needs history or forecast errors");

    edit(
        file,
        book -> {
          Workbooks.replace(
              book,
              "Products",
              "Product|Stock|Lost sale cost|Holding cost|Accuracy group",
              "Tray|30|20|1|A");
          fill(book, "Accuracy", "Accuracy group|Weeks ahead|MAPE", "A|0|0.2");
        });

    assertThat(TaskRunner.on(file).task("tender").solve().summary()).contains("same 5 courses");
    List<String> first = rows(file, "Tender", 6);
    double[] interval =
        Arrays.stream(first.get(0).replaceAll(".*best[^|]*\\|", "").replace(",", "").split("\\|"))
            .mapToDouble(Double::parseDouble)
            .toArray();
    assertThat(interval[0]).isStrictlyBetween(interval[1], interval[2]);
    TaskRunner.on(file).task("tender").solve();
    assertThat(rows(file, "Tender", 6)).isEqualTo(first);
  }

  @Test
  void aSheetOfTheUsersCalledOffersOrScenariosDoesNotStopThePlan() throws Exception {
    edit(
        file,
        book -> {
          fill(book, "Offers", "Retailer|Deal", "Corner shop|2 for 1");
          fill(book, "Scenarios", "Ideas for next year");
        });

    assertThat(TaskRunner.on(file).solve().summary()).contains("costs 1,670");
  }

  private void addSouth() throws IOException {
    edit(
        file,
        book -> {
          fill(book, "Sites", "South|1|0|1|1|0|0|0");
          fill(book, "Rates", "Tray|South|2|100");
        });
  }

  @Test
  void anOfferWithOnlyTheBiddingSiteIsToldThatItLacksCapacity() throws Exception {
    addSouth();

    String summary = quickTender("Bid|South|0.9||||").solve().summary();

    String why = "the offer can work 1 shift a week where demand needs about 2";
    assertThat(summary)
        .startsWith("No offer beats the current contracts: Bid lacks capacity")
        .contains(why, "The largest difference is Missed revenue", "It leaves out North");
    assertThat(rows(file, "Tender", 30))
        .anyMatch(row -> row.startsWith("Bid|2|dearer") && row.contains(why));
    assertThat(rows(file, "Notes", 3))
        .anyMatch(
            note ->
                note.startsWith("Offers|B2|An offer's rows are all the sites")
                    && note.contains("without North"));
  }

  @Test
  void aSiteThatAloneMakesAProductCanLackCapacityWhileTheOfferHasEnough() throws Exception {
    edit(
        file,
        book -> {
          fill(book, "Sites", "South|1|0|9|9|0|0|0");
          fill(book, "Rates", "Lid|South|1|10");
          fill(book, "Products", "Lid|0|10|1");
        });

    assertThat(quickTender("Less|North|||1|1|", "Less|South|||||").solve().summary())
        .contains(
            "North can work 1 shift a week where the products that no other site can make need"
                + " about 2")
        .doesNotContain("leaves out");
  }

  @Test
  void anOfferThatLosesOnPriceIsNotBlamedForItsCapacity() throws Exception {
    assertThat(quickTender("Dear|North|1.5||||").solve().summary())
        .contains("The largest difference is Production cost, at 600 more")
        .doesNotContain("capacity", "can work");
  }

  @Test
  void aNewSitesBlankChargesAreNotedByCellAndNamedWhereItWins() throws Exception {
    edit(
        file,
        book ->
            fill(
                book,
                "Offers",
                "Offer|Site|Lead time|Min shifts|Max shifts|Ceiling shifts|Over max cost|Under min"
                    + " cost|Part shift cost|Rates like",
                "Vague|East|1|1|2|5||||North",
                "Clear|West|1|1|2|5|150|200|0|North"));

    String summary =
        TaskRunner.on(file).task("tender").set("Tender quality=quick").solve().summary();

    assertThat(summary)
        .contains(
            "Cheapest offer: Vague",
            "Over max cost at East, Under min cost at East and Part shift cost at East");
    assertThat(rows(file, "Notes", 3))
        .filteredOn(note -> note.contains("is blank"))
        .map(note -> note.substring(0, 9))
        .containsExactly("Offers|G2", "Offers|H2", "Offers|I2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"one plan", "history", "paths"})
  void aStoppedTenderKeepsTheOffersThatItHasFinished(String basis) throws Exception {
    int offers = 4 * Runtime.getRuntime().availableProcessors() + 4;
    edit(
        file,
        book -> {
          if (basis.equals("history")) {
            CopackingHistory.addTo(book, new Random(4), "free");
          } else if (basis.equals("paths")) {
            Workbooks.replace(
                book,
                "Products",
                "Product|Stock|Lost sale cost|Holding cost|Accuracy group",
                "Tray|30|20|1|A");
            fill(book, "Accuracy", "Accuracy group|Weeks ahead|MAPE", "A|0|0.2");
            fill(book, "Settings", "Tender paths|2");
          } else {
            fill(book, "Settings", "Tender quality|quick");
          }
          fill(book, "Offers", HEADER);
          IntStream.rangeClosed(1, offers)
              .forEach(offer -> fill(book, "Offers", "Bid " + offer + "|North|1.1||||"));
        });

    String summary = TaskRunner.on(file).task("tender").monitor(stoppingAt(0.6)).solve().summary();

    assertThat(summary)
        .containsPattern("^Only \\d+ of " + offers + " offers costed")
        .contains("The tender was stopped before it had costed Bid");
    assertThat(rows(file, "Tender", 3))
        .anyMatch(row -> row.matches("Bid \\d+\\|\\d.*"))
        .contains(
            "Bid " + offers + "||not costed: the run was stopped",
            "Unlimited flexibility||not costed: the run was stopped");
    assertThatThrownBy(TaskRunner.on(file).task("tender").monitor(stoppingAt(0))::solve)
        .hasMessageContaining("before any offer was costed");
  }

  private static SolveMonitor stoppingAt(double share) {
    AtomicBoolean stop = new AtomicBoolean();
    return new SolveMonitor() {
      @Override
      public void report(Progress progress) {
        stop.compareAndSet(false, progress.done().orElse(0) >= share);
      }

      @Override
      public boolean stopRequested() {
        return stop.get();
      }
    };
  }
}
