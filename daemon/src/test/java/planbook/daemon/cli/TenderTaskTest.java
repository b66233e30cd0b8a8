package planbook.daemon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static planbook.daemon.Books.edit;
import static planbook.daemon.Books.fill;
import static planbook.daemon.Books.rows;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import planbook.daemon.Books;

/** Tenders on the worked example, whose plan costs 1,670 with 1,200 of production. */
class TenderTaskTest {
  private static final String HEADER =
      "Offer|Site|Price factor|Lead time|Max shifts|Ceiling shifts|Rates like";

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void example() throws IOException {
    file = Books.example(folder.resolve("tender.xlsx"));
  }

  private Cli quick(String... offers) throws IOException {
    edit(file, book -> fill(book, "Offers", HEADER));
    edit(file, book -> fill(book, "Offers", offers));
    return Cli.run("solve", file, "--task", "tender", "--set", "Tender quality=quick");
  }

  @Test
  void theBuyerReadsWhoWinsByHowMuchAndAtWhatPriceTheRunnerUpWouldTie() throws Exception {
    Cli run = quick("Roomy|North|1.1||5|5|", "Same|North|||||");

    // With room for the peak, 20 are built ahead to fill whole shifts, and nothing is over max.
    assertThat(rows(file, "Tender", 10).subList(0, 4))
        .containsExactly(
            "Roomy|1|best|1,540|0|0|9.85%|98.44%|130|250",
            "Current contracts|2|dearer|1,670|130|0|-10.83%|98.44%|0|0",
            "Same|3|dearer|1,670|130|0|-10.83%|98.44%|0|0",
            "Unlimited flexibility||for reference|1,420|-120|0||98.44%|250|250");
    assertThat(run.out())
        .contains("Cheapest offer: Roomy")
        .contains("The runner-up, Current contracts, costs 130 more. That is beyond the noise")
        .contains("prices 10.83% lower");
    PackageCheck.assertSound(file);
  }

  @Test
  void anOfferOnTodaysTermsIsATie() throws Exception {
    assertThat(quick("Same|north|||||").out()).contains("No offer beats", "a tie");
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

    Cli run = quick("Trays only|East||1|9||", "All|East|2|1|9||North");

    // The trays cost 600 and 10 are lost, and so are the boxes.
    assertThat(rows(file, "Tender", 4)).contains("Trays only|1|best|900", "All|3|dearer|2,620");
    assertThat(run.out()).contains("leaves 1 product that no site can make (Box)");
    assertThat(rows(file, "Notes", 3))
        .anyMatch(note -> note.startsWith("Offers|A2|Trays only leaves"));
  }

  @Test
  void aNewSitesMaximumIsHardUnlessItChargesForMore() throws Exception {
    quick("Small|East||1|1||North");

    // Of 640 units, 30 are in stock and 300 can be made; 20 of those wait a week.
    assertThat(rows(file, "Tender", 4)).contains("Small|2|dearer|6,820");
  }

  @Test
  void anUnknownSiteWithoutItsTermsIsNamedWithAllOtherProblems() throws Exception {
    edit(file, book -> fill(book, "Offer rates", "Offer|Product|Unit cost", "Typos|Tray|1"));

    Cli run = quick("Typo|Norht|||4||", "Narrow|North|||0.5||");

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out() + run.err())
        .contains(
            "Offers!B2: Site Norht is not in Sites, and the offer does not give its Lead time")
        .contains("did you mean North?")
        .contains("Offers!E3: Min shifts 1 is above Max shifts 0.50")
        .contains("Offer rates!A2: Offer Typos is not in Offers; did you mean Typo?");
  }

  @Test
  void withHistoryTheCurrentContractsCostWhatTheirBacktestDoes() throws Exception {
    edit(file, book -> History.fill(book, new Random(4), "free"));
    edit(file, book -> fill(book, "Offers", HEADER, "Dear|North|3||||"));

    JsonNode backtest = Cli.succeed("solve", file, "--task", "backtest", "--json").json();
    JsonNode tender = Cli.succeed("solve", file, "--task", "tender", "--json").json();

    assertThat(tender.at("/kpis/Total cost").asDouble())
        .isEqualTo(backtest.at("/kpis/Realised cost plus missed revenue").asDouble());
    assertThat(rows(file, "Tender", 2).get(0)).isEqualTo("Current contracts|1");
  }

  @Test
  void withoutHistoryDemandIsDrawnFromAccuracy() throws Exception {
    edit(file, book -> fill(book, "Offers", HEADER, "Roomy|North|||5|5|"));
    Cli lacking = Cli.run("solve", file, "--task", "tender");
    assertThat(lacking.out() + lacking.err()).contains("needs history or forecast errors");

    edit(
        file,
        book -> {
          Books.replace(
              book,
              "Products",
              "Product|Stock|Lost sale cost|Holding cost|Accuracy group",
              "Tray|30|20|1|A");
          fill(book, "Accuracy", "Accuracy group|Weeks ahead|MAPE", "A|0|0.2");
        });

    assertThat(Cli.succeed("solve", file, "--task", "tender").out()).contains("same 5 courses");
    List<String> first = rows(file, "Tender", 6);
    double[] interval =
        Arrays.stream(first.get(0).replaceAll(".*best[^|]*\\|", "").replace(",", "").split("\\|"))
            .mapToDouble(Double::parseDouble)
            .toArray();
    assertThat(interval[0]).isStrictlyBetween(interval[1], interval[2]);
    Cli.succeed("solve", file, "--task", "tender");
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

    assertThat(Cli.succeed("solve", file).out()).contains("costs 1,670");
  }
}
