package planbook.templates.shaping;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import planbook.io.testing.WorkbookContents;
import planbook.io.testing.Workbooks;
import planbook.io.testing.XlsxValidator;
import planbook.templates.testing.TaskRunner;
import planbook.templates.testing.Templates;

/** What demand shaping says about input that it cannot use. */
class ShapingInputTest {
  @TempDir Path folder;

  private Path file() {
    return folder.resolve("shaping.xlsx");
  }

  private String problems(String task) throws IOException {
    return TaskRunner.on(file()).task(task).expectBadInput();
  }

  private static void addAttribute(XSSFWorkbook book, String name, IntFunction<String> valueInRow) {
    Workbooks.fill(book, "Attributes", name + "|fixed");
    IntStream.rangeClosed(1, 25)
        .forEach(
            row ->
                ShapingWorkbooks.set(
                    book, "Choices", row, 5, row == 1 ? name : valueInRow.apply(row)));
  }

  @Test
  void badChoicesAConstantAttributeAndAMissingBillAreAllNamedAtOnce() throws Exception {
    ShapingWorkbooks.withHistory(
        file(),
        book -> {
          ShapingWorkbooks.set(book, "Choices", 2, 3, "0");
          ShapingWorkbooks.set(book, "Choices", 5, 3, "yes");
          addAttribute(book, "Warranty", row -> "3");
          Workbooks.fill(book, "Products", "Huge|200|250");
        });

    assertThat(problems("shape"))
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
    ShapingWorkbooks.withHistory(file(), book -> addAttribute(book, "Income", row -> "" + row / 2));
    assertThat(problems("estimate"))
        .contains("Attributes!A3: Attribute Income is constant within every choice");

    ShapingWorkbooks.withHistory(file(), book -> addAttribute(book, "Size", row -> "" + row % 2));
    assertThat(problems("estimate")).contains("Attributes!A3: Attribute Size follows from Price");
  }

  @Test
  void aFitThatFailsSaysWhyAndWritesNothing() throws Exception {
    ShapingWorkbooks.withHistory(
        file(), book -> addAttribute(book, "Promoted", row -> row == 2 ? "1" : "0"));
    assertThat(problems("estimate"))
        .contains("Attributes!A3: the fit failed", "did not converge, because Promoted");

    ShapingWorkbooks.withHistory(
        file(), book -> ShapingWorkbooks.set(book, "Attributes", 2, 1, "lognormal"));
    assertThat(problems("shape"))
        .contains("Attributes!A2: the fit failed", "the sign that its distribution rules out");
  }

  @Test
  void withAnOutsideOptionAChoiceMayHaveNothingChosen() throws Exception {
    ShapingWorkbooks.withHistory(file(), book -> ShapingWorkbooks.set(book, "Choices", 2, 3, "0"));

    TaskRunner.on(file()).task("estimate").set("Outside option=yes").solve();

    assertThat(WorkbookContents.rows(file(), "Coefficients", 1))
        .startsWith("Price", "(buying at all)");
    XlsxValidator.assertValid(file());
  }

  @Test
  void aChoiceThatIsSplitOverTwoCustomersIsNamedEvenWithAnOutsideOption() throws Exception {
    ShapingWorkbooks.withHistory(
        file(),
        book -> {
          ShapingWorkbooks.set(book, "Choices", 3, 1, "C2");
          Workbooks.fill(book, "Settings", "Outside option|yes");
        });

    assertThat(problems("estimate"))
        .contains("Choices!B3: Choice 1 has another Customer or Customer type in row 2");
  }

  @Test
  void ownEstimatesMustCoverTheActionsAndAddUp() throws Exception {
    ShapingWorkbooks.example(
        file(),
        book -> {
          Workbooks.replace(
              book,
              "Actions",
              "Action|Product|Offer|Discount|Customer type",
              "Trade up|Small|Large|10%|",
              "Trade down|Large|Small|0|",
              "Push|Large|Small|0|Retial");
          Workbooks.fill(book, "Substitution", "Trade up|Small|60%", "Trade dwon|Small|10%");
        });

    assertThat(problems("shape"))
        .contains(
            "Actions!A3: Action Trade down has no known take-up",
            "Actions!E4: Customer type Retial is not in Forecast; did you mean Retail?",
            "the shares of action Trade up add up to 110.00%",
            "Substitution!A4: Action Trade dwon is not in Actions; did you mean Trade down?");
  }

  @Test
  void aPriceFarFromAnyInTheHistoryGetsANote() throws Exception {
    ShapingWorkbooks.withHistory(
        file(), book -> ShapingWorkbooks.set(book, "Products", 3, 1, "15000"));

    TaskRunner.on(file()).solve();

    assertThat(WorkbookContents.rows(file(), "Notes", 3))
        .anyMatch(
            note -> note.startsWith("Products|B3|This Price lies far outside the 100 to 150"));
  }

  @Test
  void anEmptyTemplateSaysWhatToFillIn() throws Exception {
    Templates.empty("shaping", file());

    assertThat(problems("shape"))
        .contains("Products: the sheet has no rows", "nothing says how customers respond");
    assertThat(problems("estimate")).contains("there are no choices to estimate from");
  }

  @Test
  void aForecastThatLiesInThePastIsRefused() throws Exception {
    ShapingWorkbooks.example(file(), book -> ShapingWorkbooks.set(book, "Settings", 3, 1, "9"));

    assertThat(problems("simulate")).contains("Forecast: there is no demand");
  }
}
