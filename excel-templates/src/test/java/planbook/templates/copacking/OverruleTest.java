package planbook.templates.copacking;

import static org.assertj.core.api.Assertions.assertThat;
import static planbook.io.testing.WorkbookContents.rows;
import static planbook.io.testing.Workbooks.edit;
import static planbook.io.testing.Workbooks.fill;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import planbook.io.testing.WorkbookContents;
import planbook.io.testing.Workbooks;
import planbook.io.testing.XlsxValidator;
import planbook.templates.testing.CopackingWorkbooks;
import planbook.templates.testing.TaskResult;
import planbook.templates.testing.TaskRunner;

/**
 * What the planner types on Plan, through later solves and the release. The example's plan is 200,
 * 300 and 100.
 */
class OverruleTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void solvedExample() throws Exception {
    file = CopackingWorkbooks.example(folder.resolve("week.xlsx"));
    edit(
        file,
        book -> {
          fill(book, "Sites", "South|1|0|9|9|0|0|0");
          fill(book, "Rates", "Tray|South|9|50");
        });
    task("plan");
  }

  private TaskResult task(String name) throws Exception {
    return TaskRunner.on(file).task(name).solve();
  }

  /** A null clears the cell. */
  private void type(String cell, Object value) throws IOException {
    CellReference at = new CellReference(cell);
    edit(
        file,
        book -> {
          var target = book.getSheet("Plan").getRow(at.getRow()).getCell(at.getCol());
          target.setBlank();
          if (value instanceof Number number) {
            target.setCellValue(number.doubleValue());
          } else if (value != null) {
            target.setCellValue(value.toString());
          }
        });
  }

  private List<String> plan() throws IOException {
    return rows(file, "Plan", 7).stream()
        .map(row -> row.replaceAll("\\|[\\d.]*\\|[^|]*\\|([^|]*)$", "|$1"))
        .toList();
  }

  private void remove(String... sheets) throws IOException {
    edit(
        file,
        book ->
            Arrays.stream(sheets).forEach(name -> book.removeSheetAt(book.getSheetIndex(name))));
  }

  @Test
  void aQuantityHoldsThroughEverySolveUntilItsWeekHasPassed() throws Exception {
    type("D3", 210);
    String code = TaskRunner.on(file).check().fingerprint();
    type("D3", 200);
    // The watched folder goes by these two.
    assertThat(TaskRunner.on(file).check().upToDate()).isFalse();
    assertThat(TaskRunner.on(file).check().fingerprint()).isNotEqualTo(code);

    for (int solves = 0; solves < 2; solves++) {
      TaskResult result = task("plan");
      assertThat(plan())
          .startsWith("2026-W52|Tray|North|300|built ahead", "2026-W53|Tray|North|200|overruled");
      // A hundred more units wait for a week.
      assertThat(result.kpi("Total cost")).isEqualTo(1770);
      assertThat(TaskRunner.on(file).check().upToDate()).isTrue();
      assertThat(result.kpi("Overrule cost")).isEqualTo(100);
      assertThat(rows(file, "Plan", 12).get(1))
          .contains("The solver had 300. Yours costs about 100 more.")
          .endsWith("|North|300|100.00");
    }
    task("release");
    task("advance");
    task("plan");
    assertThat(plan()).startsWith("2026-W53|Tray|North|200|overruled");
    task("release");
    task("advance");
    assertThat(task("plan").kpi("Overrules")).isZero();
    XlsxValidator.assertValid(file);
  }

  @Test
  void aSiteAnAddedRowAndADeletedRowAreOverrulesToo() throws Exception {
    type("C2", "south");
    edit(file, book -> book.getSheet("Plan").removeRow(book.getSheet("Plan").getRow(3)));
    task("plan");
    assertThat(plan())
        .containsExactly(
            "2026-W52|Tray|South|200|overruled",
            "2026-W53|Tray|North|300|moved",
            "2027-W01|Tray|North|0|overruled");

    edit(file, book -> fill(book, "Plan", "2027-W05|tray|North|70"));
    task("plan");
    task("plan");
    assertThat(plan()).endsWith("2027-W05|Tray|North|70|overruled");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cleared", "typed back", "deleted"})
  void anOverruleIsTakenBack(String how) throws Exception {
    type("D2", 250);
    task("plan");
    if (how.equals("deleted")) {
      edit(file, book -> book.getSheet("Plan").removeRow(book.getSheet("Plan").getRow(1)));
    } else {
      type("D2", how.equals("cleared") ? null : 200);
    }
    if (!how.equals("typed back")) {
      assertThat(TaskRunner.on(file).task("release").expectBadInput()).contains("was taken back");
    }

    TaskResult result = task("plan");

    assertThat(result.kpi("Overrules")).isZero();
    assertThat(result.kpi("Total cost")).isEqualTo(1670);
    assertThat(result.summary()).contains("because you made or took back an overrule");
  }

  @Test
  void sortingIsNoEditAndDeletingTheSheetStartsAfresh() throws Exception {
    type("A2", "2027-W01");
    type("D2", 100);
    type("A4", "2026-W52");
    type("D4", 200);
    assertThat(task("plan").kpi("Overrules")).isZero();

    type("D2", 250);
    task("plan");
    remove("Plan");
    assertThat(task("plan").kpi("Total cost")).isEqualTo(1670);
    assertThat(rows(file, "Notes", 3))
        .anyMatch(note -> note.contains("its overrules do not hold any more"));
  }

  @Test
  void overrulesOutlastTheLossOfTheHiddenSheets() throws Exception {
    type("D2", 250);
    task("plan");
    type("D4", 0);
    remove("Last plan", "Last prices");

    assertThat(task("plan").kpi("Overrules")).isEqualTo(2);
  }

  @Test
  void aDroppedLineDoesNotComeBackAfterRelease() throws Exception {
    type("D2", 0);
    task("release");
    assertThat(WorkbookContents.parts(file).values())
        .anyMatch(part -> part.contains("Out of date: Plan was edited"));

    task("plan");

    assertThat(plan()).startsWith("2026-W52|Tray|North|0|overruled");
    assertThat(WorkbookContents.parts(file).values())
        .noneMatch(part -> part.contains("Out of date: Plan was edited after"));
    assertThat(task("release").kpi("Releases")).isZero();
    task("advance");
    assertThat(WorkbookContents.parts(file).values())
        .anyMatch(part -> part.contains("Out of date: 2026-W52 is closed"));
  }

  @Test
  void anOverrulePastTheCeilingWarnsAndIsReleasedOnceConfirmed() throws Exception {
    type("D2", 400);
    assertThat(task("plan").summary())
        .contains("North gets 4 shifts in 2026-W52, but its ceiling is 3");
    assertThat(rows(file, "Exceptions", 2)).anyMatch(row -> row.endsWith("past a limit"));
    assertThat(TaskRunner.on(file).task("release").expectInfeasible())
        .startsWith("Plan!D2: North gets 4 shifts");

    TaskRunner.on(file).task("release").confirmed().solve();

    assertThat(rows(file, "Released", 5)).containsExactly("Tray|North|2026-W52|400|yes");
    task("release");
    remove("Plan");
    task("plan");
    assertThat(plan()).startsWith("2026-W52|Tray|North|400|firm");
    task("advance");
  }

  @Test
  void droppingASitesOnlyLineNeedsConfirmingAndIsNotMadeUpFor() throws Exception {
    edit(
        file,
        book ->
            Workbooks.replace(
                book,
                "Sites",
                "Site|Lead time|Min shifts|Max shifts|Ceiling shifts|Over max cost|Under min"
                    + " cost|Part shift cost|Max decrease|Last week shifts",
                "North|1|1|2|3|150|200|30|0.7|2",
                "South|1|0|9|9|0|0|0"));
    edit(
        file,
        book -> {
          fill(book, "Products", "Box|0|9|1");
          fill(book, "Rates", "Box|North|1|100");
        });
    type("D2", 0);
    assertThat(TaskRunner.on(file).task("release").expectInfeasible())
        .contains(
            "Plan!D2: North gets only 0 shifts in 2026-W52, but its Max decrease asks for 0.60.");

    TaskRunner.on(file).task("release").confirmed().solve();
    task("plan");

    assertThat(plan())
        .filteredOn(row -> row.startsWith("2026-W52"))
        .containsExactly("2026-W52|Tray|North|0|overruled");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          D2 | lots  | Plan!D2: Quantity
          D2 | 12.5  | Plan!D2: Quantity 12.50 is no whole number
          D2 | -5    | Plan!D2: Quantity
          C2 | Nroth | Plan!C2: Site Nroth is not in Sites; did you mean North?
          B2 | Trey  | Plan!B2: Product Trey is not in Products; did you mean Tray?
          A3 | 2026-W52 | Plan!B3: Tray is also in B2
          """)
  void aMistypedEditIsNamedByCellAndNotWiped(String cell, String value, String problem)
      throws Exception {
    type(cell, value);

    assertThat(TaskRunner.on(file).expectBadInput()).contains(problem);
    assertThat(TaskRunner.on(file).task("release").expectBadInput()).contains(problem);
  }

  @Test
  void aReleasedLineIsChangedOnReleasedAndNotOnPlan() throws Exception {
    type("D2", 250);
    task("plan");
    task("release");
    assertThat(rows(file, "Notes", 3)).isEmpty();
    type("D2", 260);
    assertThat(TaskRunner.on(file).expectBadInput())
        .contains("Plan!D2: Tray is already released otherwise in Released!D2");

    type("D2", 250);
    edit(file, book -> book.getSheet("Released").getRow(1).getCell(3).setCellValue(240));
    task("plan");
    assertThat(plan()).startsWith("2026-W52|Tray|North|240|firm");
  }

  @Test
  void aZeroOnAnAddedLineIsAnOverruleAndAPastWeekIsRefused() throws Exception {
    edit(file, book -> fill(book, "Plan", "2026-W02|Tray|North|70", "checked by Anna"));
    assertThat(TaskRunner.on(file).expectBadInput())
        .startsWith("Plan!A5: 2026-W02 has passed")
        .hasLineCount(1);
    type("A5", "2027-W02");
    task("plan");
    type("D5", 0);

    task("plan");

    assertThat(plan()).endsWith("2027-W02|Tray|North|0|overruled");
  }

  @Test
  void deletingColumnsLosesNoOverruleAndInventsNone() throws Exception {
    type("D2", 250);
    task("plan");
    removeColumnsFrom(4);

    assertThat(task("plan").kpi("Overrules")).isEqualTo(1);
  }

  private void removeColumnsFrom(int first) throws IOException {
    edit(
        file,
        book ->
            book.getSheet("Plan")
                .forEach(
                    row ->
                        IntStream.range(first, 12)
                            .mapToObj(row::getCell)
                            .filter(Objects::nonNull)
                            .forEach(row::removeCell)));
  }

  @Test
  void aZeroOnReleasedCancelsAReleasedOverrule() throws Exception {
    type("D2", 250);
    task("plan");
    task("release");
    edit(file, book -> book.getSheet("Released").getRow(1).getCell(3).setCellValue(0));

    assertThat(task("plan").kpi("Overrules")).isZero();
    assertThat(plan()).noneMatch(row -> row.startsWith("2026-W52|Tray|North"));
  }

  @Test
  void aCorrectionOnReleasedDoesNotKeepTheWeekFromClosing() throws Exception {
    type("D2", 250);
    task("release");
    edit(file, book -> book.getSheet("Released").getRow(1).getCell(3).setCellValue(240));

    task("advance");

    assertThat(task("plan").kpi("Overrules")).isZero();
  }

  @Test
  void aRowThatWasAddedAndReleasedWithoutSolvingPassesWithItsWeek() throws Exception {
    edit(
        file,
        book -> {
          fill(book, "Products", "Box|0|9|1");
          fill(book, "Rates", "Box|South|1|100");
          fill(book, "Plan", "2026-W52|Box|South|70");
        });
    task("release");
    task("advance");

    assertThat(task("plan").kpi("Overrules")).isZero();
    assertThat(rows(file, "Released", 4)).contains("Box|South|2026-W52|70");
  }

  @Test
  void anEmptiedPlanIsNotReleased() throws Exception {
    edit(
        file,
        book ->
            IntStream.rangeClosed(1, 3)
                .forEach(
                    row -> book.getSheet("Plan").removeRow(book.getSheet("Plan").getRow(row))));

    assertThat(TaskRunner.on(file).task("release").expectBadInput())
        .contains("there is no plan to release");
  }

  @Test
  void aSiteThatIsTooSlowForThePlanStillHasItsCeiling() throws Exception {
    edit(file, book -> book.getSheet("Sites").getRow(2).getCell(1).setCellValue(6));
    type("C2", "South");
    type("D2", 500);

    assertThat(TaskRunner.on(file).task("release").expectInfeasible())
        .contains("South gets 10 shifts in 2026-W52, but its ceiling is 9");
  }

  @ParameterizedTest
  @ValueSource(strings = {"North", "Tray"})
  void aRenamedSiteOrProductIsNotFrozenAtNothing(String name) throws Exception {
    edit(
        file,
        book ->
            Stream.of("Sites", "Products", "Rates", "Forecast")
                .map(book::getSheet)
                .forEach(
                    sheet ->
                        sheet.forEach(
                            row ->
                                row.forEach(
                                    cell -> {
                                      if (cell.toString().equals(name)) {
                                        cell.setCellValue(name + " 2");
                                      }
                                    }))));

    TaskResult result = TaskRunner.on(file).set("Frozen weeks=2", "Change cost=500").solve();

    assertThat(result.kpi("Total cost")).isEqualTo(1670);
    assertThat(result.summary())
        .contains("3 lines for products, sites or weeks that this plan does not have are gone");
  }

  /** The first release of format 1 wrote neither the solver's columns nor the hidden sheets. */
  @ParameterizedTest
  @CsvSource({
    "nothing, 0",
    "rate, 0",
    "lead time, 0",
    "quantity, 1",
    "site, 1",
    "site at the same rate, 1",
    "quantity and forecast, 1",
    "rate without Projected stock, 0",
    "copied row, 1"
  })
  void editsOnAPlanOfTheFirstReleaseAreToldFromChangedInput(String change, int overrules)
      throws Exception {
    if (change.contains("same rate")) {
      edit(file, book -> book.getSheet("Rates").getRow(2).getCell(3).setCellValue(100));
      task("plan");
    }
    remove("Last plan", "Last prices");
    removeColumnsFrom(9);
    edit(
        file,
        book -> {
          switch (change) {
            case "copied row" -> fill(book, "Plan", "2027-W02|Tray|North|100|1|2027-W02|on time");
            case "rate", "rate without Projected stock" ->
                book.getSheet("Rates").getRow(1).getCell(3).setCellValue(125);
            case "lead time" -> book.getSheet("Sites").getRow(1).getCell(1).setCellValue(0);
            case "quantity and forecast" ->
                book.getSheet("Forecast").getRow(4).getCell(2).setCellValue(90);
            default -> {}
          }
        });
    if (change.endsWith("Projected stock")) {
      remove("Projected stock");
    } else if (change.startsWith("quantity")) {
      type("D2", 250);
    } else if (change.startsWith("site")) {
      type("C2", "South");
    }

    assertThat(task("plan").kpi("Overrules")).isEqualTo(overrules);
    assertThat(rows(file, "Plan", 11))
        .filteredOn(row -> row.contains("overruled"))
        .allMatch(row -> row.endsWith(change.equals("copied row") ? "||0" : "|North|200"));
  }
}
