package planbook.daemon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import planbook.io.testing.WorkbookContents;
import planbook.io.testing.Workbooks;
import planbook.templates.testing.CopackingWorkbooks;

/** What the command line does with the files and the warnings of a release. */
class ReleaseCommandTest {
  private static final String ORDERS = "Orders 2026-W52 North.xlsx";

  @TempDir Path folder;
  private Path file;
  private Path files;

  @BeforeEach
  void plannedWorkbook() throws IOException {
    file = CopackingWorkbooks.example(folder.toRealPath().resolve("my plan.xlsx"));
    files = file.resolveSibling("my plan (files)");
    assertThat(Cli.succeed("solve", file).out())
        .contains("release this week's orders: planbook solve", "--task release");
    assertThat(files).doesNotExist();
  }

  @Test
  void theSitesFilesGoBesideTheWorkbookThatIsWritten() throws IOException {
    Path out = Files.createDirectory(file.resolveSibling("sent")).resolve("other.xlsx");

    assertThat(
            Cli.succeed("solve", file, "--task", "release", "--out", out, "--json")
                .json()
                .get("files"))
        .map(JsonNode::asText)
        .containsExactly(out.resolveSibling("other (files)").resolve(ORDERS).toString());
    assertThat(files).doesNotExist();

    Cli.succeed("solve", file, "--task", "release");
    assertThat(Cli.succeed("solve", file, "--task", "release").out())
        .contains("1 file to send, in " + files, ORDERS, "--task advance");
    assertThat(files.toFile().list()).containsExactly(ORDERS);
  }

  @Test
  void workbooksThatDifferOnlyInTheirExtensionKeepTheirFilesApart() throws IOException {
    Cli.succeed(
        "solve", Files.copy(file, file.resolveSibling("my plan.xlsm")), "--task", "release");

    assertThat(file.resolveSibling("my plan (xlsm files)").resolve(ORDERS)).exists();
    assertThat(files).doesNotExist();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkIsNotFollowed() throws IOException {
    Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
    Files.createSymbolicLink(files, elsewhere);
    assertRefused("a link or a file has that name");
    assertThat(elsewhere).isEmptyDirectory();

    Files.delete(files);
    Path own = Files.writeString(elsewhere.resolve("own.txt"), "mine");
    Files.createSymbolicLink(Files.createDirectory(files).resolve(ORDERS), own);
    assertRefused(ORDERS + " is a link");
    assertThat(own).hasContent("mine");
  }

  @Test
  void aFileThatIsOpenStopsTheReleaseBeforeAnythingChanges() throws IOException {
    Files.createFile(Files.createDirectory(files).resolve("~$" + ORDERS));

    assertRefused(ORDERS + " is open in another program");
    assertThat(files.toFile().list()).containsExactly("~$" + ORDERS);
  }

  @Test
  void aWorkbookThatCannotBeSavedLeavesNoFiles() throws IOException {
    Path backups = file.resolveSibling("Planbook backups");
    PathUtils.deleteDirectory(backups);
    Files.createFile(backups);

    assertThat(Cli.run("solve", file, "--task", "release").err())
        .contains("The workbook is as it was");
    assertThat(files).doesNotExist();
  }

  @Test
  void anOverrulePastTheCeilingIsReleasedOnlyWhenConfirmed() throws IOException {
    Workbooks.edit(
        file,
        book -> {
          XSSFSheet plan = book.getSheet("Plan");
          plan.getRow(0)
              .forEach(
                  header -> {
                    if (header.toString().equals("Quantity")) {
                      plan.getRow(1).getCell(header.getColumnIndex()).setCellValue(400);
                    }
                  });
        });
    byte[] before = Files.readAllBytes(file);

    Cli refused = Cli.run("solve", file, "--task", "release");

    assertThat(refused.exitCode()).isEqualTo(3);
    assertThat(refused.err())
        .contains("Nothing was released", "--confirm")
        .doesNotContain("no feasible plan");
    assertThat(
            Cli.run("solve", file, "--task", "release", "--json")
                .json()
                .get("confirmable")
                .asBoolean())
        .isTrue();
    assertThat(file).hasBinaryContent(before);
    assertThat(files).doesNotExist();

    Cli.succeed("solve", file, "--task", "release", "--confirm");
    assertThat(WorkbookContents.rows(files.resolve(ORDERS), "Orders", 4))
        .containsExactly("2026-W52-Tray|Tray||400");
  }

  private void assertRefused(String reason) throws IOException {
    byte[] before = Files.readAllBytes(file);
    Cli run = Cli.run("solve", file, "--task", "release");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains(reason, "No file was changed.");
    assertThat(file).hasBinaryContent(before);
  }

  @Test
  void aMessageThatNamesAButtonComesWithItsCommand() {
    assertThat(Cli.run("solve", file, "--task", "tender").err())
        .contains("\"Add tenders\" is: planbook solve", "--task add-tenders");
  }
}
