package planbook.templates.copacking;

import static org.assertj.core.api.Assertions.assertThat;
import static planbook.io.testing.WorkbookContents.rows;
import static planbook.io.testing.Workbooks.edit;
import static planbook.io.testing.Workbooks.fill;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import planbook.io.testing.Workbooks;
import planbook.io.testing.XlsxValidator;
import planbook.templates.testing.CopackingWorkbooks;
import planbook.templates.testing.TaskResult;
import planbook.templates.testing.TaskRunner;

/** The sheet Exceptions, on variations of the worked example. */
class ExceptionsTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void example() throws IOException {
    file = CopackingWorkbooks.example(folder.resolve("plan.xlsx"));
  }

  @Test
  void eachKindHasItsMoneyAndTheLargestComesFirst() throws Exception {
    edit(
        file,
        book -> {
          Workbooks.replace(
              book,
              "Products",
              "Product|Stock|Lost sale cost|Holding cost|Excess cost|Safety time",
              "Tray|30|20|1",
              "=1+1|400|9|0.1|3",
              "007|60|10|0.1||2");
          fill(
              book,
              "Forecast",
              "007|2026-W52|30",
              "007|2026-W53|30",
              "007|2027-W01|0",
              "007|2027-W02|0",
              "=1+1|2026-W52|0");
          fill(book, "Sites", "South|1|2|3|3|0|45|0");
          book.getSheet("Products").getRow(3).getCell(1).setCellValue(45);
        });

    TaskRunner.on(file).solve();

    assertThat(rows(file, "Exceptions", 5))
        .containsExactly(
            "270|under min||South|2026-W52",
            "200|shortage|Tray|North|2026-W52",
            "160|unsold stock|=1+1||2026-W52",
            "150|shortage|007||2026-W53",
            "150|over max||North|2026-W53",
            "15|low stock|007||2026-W52");
    assertThat(rows(file, "Exceptions", 7).get(1))
        .endsWith(
            "It had to be released to North by 2026-W51.|Ask North for a rush delivery, or warn the"
                + " customers.");
    XlsxValidator.assertValid(file);
  }

  @Test
  void aLargeChangeSaysWhyItCame() throws Exception {
    TaskRunner.on(file).solve();
    edit(file, book -> book.getSheet("Forecast").getRow(4).getCell(2).setCellValue(200));

    TaskResult result = TaskRunner.on(file).solve();

    assertThat(rows(file, "Exceptions", 6))
        .contains(
            "20|large change|Tray|North|2027-W01|The line of 2027-W01 goes from 100 to 200 units."
                + " It changed because the product's demand has changed.");
    assertThat(result.summary()).contains("1 line has changed");
    assertThat(rows(file, "Changes", 9))
        .containsExactly("2027-W01|Tray|more|North|North|100|200|100|demand");
  }
}
