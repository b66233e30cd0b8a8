package planbook.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import planbook.io.report.Sheet;
import planbook.io.schema.Field;
import planbook.io.schema.Schema;
import planbook.io.schema.SheetSpec;
import planbook.templates.model.Model;
import planbook.templates.model.Words;

/**
 * Makes the reference in docs/sheets from the schemas, and holds the committed pages against it.
 */
class SheetReferenceTest {
  @Test
  void theReferenceIsUpToDate() throws IOException {
    for (Model model : Catalog.models()) {
      Path page =
          Path.of(System.getProperty("planbook.root"), "docs", "sheets", model.name() + ".md");
      if (Boolean.getBoolean("planbook.writeDocs")) {
        Files.createDirectories(page.getParent());
        Files.writeString(page, reference(model));
      }
      assertThat(Files.readString(page))
          .as("run mvn verify -Dplanbook.writeDocs to update %s", page)
          .isEqualTo(reference(model));
    }
  }

  @Test
  void everyHintFitsExcelsLimitUncut() {
    assertThat(
            Catalog.models().stream()
                .flatMap(model -> Template.sample(model).stream())
                .flatMap(sheet -> sheet.rules().stream()))
        .isNotEmpty()
        .allSatisfy(rule -> assertThat(rule.hint()).hasSizeLessThanOrEqualTo(255));
  }

  private static String reference(Model model) {
    StringBuilder page = new StringBuilder("# Input sheets of `" + model.name() + "`\n\n");
    page.append(
        "Generated from the schema by `mvn verify -Dplanbook.writeDocs`. Names in [brackets] may be"
            + " left out.\n");
    section(
        page,
        Schema.SETTINGS.name(),
        "Columns `Setting` and `Value`, with one row for each setting.",
        "Setting",
        Catalog.schemaOf(model).settings());
    for (SheetSpec sheet : Catalog.schemaOf(model).sheets()) {
      String about =
          sheet.help()
              + (sheet.uniqueBy().isEmpty()
                  ? ""
                  : sheet.uniqueBy().stream()
                      .map(Field::name)
                      .collect(Collectors.joining(", ", " Unique by ", ".")))
              + sheet
                  .weeksAcross()
                  .map(wide -> wide.holdsCalendarWeeks() ? "weeks" : "periods")
                  .map(" The %s may also run across the top."::formatted)
                  .orElse("")
              + sheet
                  .columnPerKeyOf()
                  .map(
                      keys ->
                          " It also has a column of numbers for each row of " + keys.name() + ".")
                  .orElse("")
              + (sheet.maxRows() < Sheet.MAX_ROWS
                  ? " At most " + Words.number(sheet.maxRows()) + " rows."
                  : "")
              + (sheet.aliases().isEmpty()
                  ? ""
                  : " Also called " + String.join(", ", sheet.aliases()) + ".");
      section(page, bracketed(sheet.name(), sheet.mayBeAbsent()), about, "Column", sheet.columns());
    }
    return page.toString();
  }

  private static void section(
      StringBuilder page, String title, String about, String kind, List<Field<?>> fields) {
    page.append(
        "\n## "
            + title
            + "\n\n"
            + about
            + "\n\n| "
            + kind
            + " | Holds | If blank | Meaning |\n|---|---|---|---|\n");
    for (Field<?> field : fields) {
      page.append(
          "| "
              + String.join(
                  " | ",
                  bracketed(field.name(), field.mayBeAbsent()),
                  field.expects(),
                  field.shownFallback().orElse(field.mayBeBlank() ? "none" : "a problem"),
                  field.help()
                      + (field.aliases().isEmpty()
                          ? ""
                          : " Also called " + String.join(", ", field.aliases()) + "."))
              + " |\n");
    }
  }

  private static String bracketed(String name, boolean optional) {
    return optional ? "[" + name + "]" : name;
  }
}
