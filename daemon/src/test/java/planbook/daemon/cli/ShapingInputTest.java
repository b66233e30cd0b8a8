package planbook.daemon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import planbook.daemon.Books;

/** What demand shaping says about input that it cannot use. */
class ShapingInputTest {
  @TempDir Path folder;

  private Path file() {
    return folder.resolve("shaping.xlsx");
  }

  private String refusal(String task) throws IOException {
    byte[] before = Files.readAllBytes(file());
    Cli run = Cli.run("solve", file(), "--task", task);
    assertThat(run.exitCode()).as(run.err()).isEqualTo(2);
    assertThat(file()).hasBinaryContent(before);
    return run.err();
  }

  private static void addAttribute(XSSFWorkbook book, String name, IntFunction<String> valueInRow) {
    Books.fill(book, "Attributes", name + "|fixed");
    IntStream.rangeClosed(1, 25)
        .forEach(
            row ->
                ShapingBooks.set(book, "Choices", row, 5, row == 1 ? name : valueInRow.apply(row)));
  }

  @Test
  void badChoicesAConstantAttributeAndAMissingBillAreAllNamedAtOnce() throws Exception {
    ShapingBooks.withHistory(
        file(),
        book -> {
          ShapingBooks.set(book, "Choices", 2, 3, "0");
          ShapingBooks.set(book, "Choices", 5, 3, "yes");
          addAttribute(book, "Warranty", row -> "3");
          Books.fill(book, "Products", "Huge|200|250");
        });

    assertThat(refusal("shape"))
        .contains(
            "Choices!D2: Choice 1 has no alternative chosen",
            "Choices!D5: Choice 2 has 2 alternatives chosen, here and in row 4",
            "Attributes!A3: Attribute Warranty is constant: it is 3 in every row from Choices!F2",
            "Attributes!A3: Attribute Warranty has no column on Products",
            "Products!A4: Product Huge has no bill of materials",
            "Products!C4: Margin 250 is above the price of 200");
  }

  @Test
  void anAttributeThatOnlyDescribesTheCustomerOrRepeatsAnotherIsNotIdentified() throws Exception {
    ShapingBooks.withHistory(file(), book -> addAttribute(book, "Income", row -> "" + row / 2));
    assertThat(refusal("estimate"))
        .contains("Attributes!A3: Attribute Income is constant within every choice");

    ShapingBooks.withHistory(file(), book -> addAttribute(book, "Size", row -> "" + row % 2));
    assertThat(refusal("estimate")).contains("Attributes!A3: Attribute Size follows from Price");
  }

  @Test
  void aFitThatFailsSaysWhyAndWritesNothing() throws Exception {
    ShapingBooks.withHistory(
        file(), book -> addAttribute(book, "Promoted", row -> row == 2 ? "1" : "0"));
    assertThat(refusal("estimate"))
        .contains("Attributes!A3: the fit failed", "did not converge, because Promoted");

    ShapingBooks.withHistory(
        file(), book -> ShapingBooks.set(book, "Attributes", 2, 1, "lognormal"));
    assertThat(refusal("shape"))
        .contains("Attributes!A2: the fit failed", "the sign that its distribution rules out");
  }

  @Test
  void withAnOutsideOptionAChoiceMayHaveNothingChosen() throws Exception {
    ShapingBooks.withHistory(file(), book -> ShapingBooks.set(book, "Choices", 2, 3, "0"));

    Cli.succeed("solve", file(), "--task", "estimate", "--set", "Outside option=yes");

    assertThat(Books.rows(file(), "Coefficients", 1)).startsWith("Price", "(buying at all)");
    PackageCheck.assertSound(file());
  }

  @Test
  void aChoiceThatIsSplitOverTwoCustomersIsNamedEvenWithAnOutsideOption() throws Exception {
    ShapingBooks.withHistory(
        file(),
        book -> {
          ShapingBooks.set(book, "Choices", 3, 1, "C2");
          Books.fill(book, "Settings", "Outside option|yes");
        });

    assertThat(refusal("estimate"))
        .contains("Choices!B3: Choice 1 has another Customer or Customer type in row 2");
  }

  @Test
  void ownEstimatesMustCoverTheActionsAndAddUp() throws Exception {
    ShapingBooks.example(
        file(),
        book -> {
          Books.replace(
              book,
              "Actions",
              "Action|Product|Offer|Discount|Customer type",
              "Trade up|Small|Large|10%|",
              "Trade down|Large|Small|0|",
              "Push|Large|Small|0|Retial");
          Books.fill(book, "Substitution", "Trade up|Small|60%", "Trade dwon|Small|10%");
        });

    assertThat(refusal("shape"))
        .contains(
            "Actions!A3: Action Trade down has no known take-up",
            "Actions!E4: Customer type Retial is not in Forecast; did you mean Retail?",
            "the shares of action Trade up add up to 110.00%",
            "Substitution!A4: Action Trade dwon is not in Actions; did you mean Trade down?");
  }

  @Test
  void aPriceFarFromAnyInTheHistoryGetsANote() throws Exception {
    ShapingBooks.withHistory(file(), book -> ShapingBooks.set(book, "Products", 3, 1, "15000"));

    Cli.succeed("solve", file());

    assertThat(Books.rows(file(), "Notes", 3))
        .anyMatch(
            note -> note.startsWith("Products|B3|This Price lies far outside the 100 to 150"));
  }

  @Test
  void anEmptyTemplateSaysWhatToFillIn() throws Exception {
    Cli.succeed("new", "shaping", file());

    assertThat(refusal("shape"))
        .contains("Products: the sheet has no rows", "nothing says how customers respond");
    assertThat(refusal("estimate")).contains("there are no choices to estimate from");
  }

  @Test
  void aForecastThatLiesInThePastIsRefused() throws Exception {
    ShapingBooks.example(file(), book -> ShapingBooks.set(book, "Settings", 3, 1, "9"));

    assertThat(refusal("simulate")).contains("Forecast: there is no demand");
  }
}
