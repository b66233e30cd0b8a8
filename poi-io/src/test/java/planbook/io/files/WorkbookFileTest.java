package planbook.io.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import planbook.io.cells.BadInputException;
import planbook.io.report.Report;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;

class WorkbookFileTest {
  @TempDir Path folder;
  private Path file;
  private byte[] original;

  private static List<Sheet> result(String text) {
    return List.of(new SheetBuilder<>("Result", List.of(text)).text("Text", row -> row).build());
  }

  private static String resultIn(Path path) throws BadInputException {
    return WorkbookFile.open(path)
        .workbook()
        .earlierResult("Result")
        .orElseThrow()
        .lines()
        .get(1)
        .cell(0)
        .shown();
  }

  private List<String> filesIn(Path place) throws IOException {
    try (Stream<Path> files = Files.list(place)) {
      return files.map(path -> path.getFileName().toString()).sorted().toList();
    }
  }

  @BeforeEach
  void workbook() throws Exception {
    file = folder.resolve("plan.xlsx");
    WorkbookFile.create(file, result("0"));
    original = Files.readAllBytes(file);
  }

  @Test
  void resultsReplaceTheWorkbookAndTheLastFiveVersionsAreKept() throws Exception {
    for (int run = 1; run <= 11; run++) {
      WorkbookFile.open(file).save(Report.of(result("" + run)), file);
    }

    assertThat(resultIn(file)).isEqualTo("11");
    assertThat(filesIn(folder)).containsExactly(Backups.FOLDER, "plan.xlsx");
    assertThat(filesIn(folder.resolve(Backups.FOLDER))).hasSize(5).contains("plan (backup 7).xlsx");
    assertThat(resultIn(folder.resolve(Backups.FOLDER).resolve("plan (backup 11).xlsx")))
        .isEqualTo("10");
  }

  @ParameterizedTest
  @ValueSource(strings = {"~$plan.xlsx", ".~lock.plan.xlsx#"})
  void anOpenWorkbookGetsItsResultsBesideIt(String lock) throws Exception {
    Files.createFile(folder.resolve(lock));

    WorkbookFile.Saved saved = WorkbookFile.open(file).save(Report.of(result("new")), file);

    assertThat(saved.notice())
        .isEqualTo(
            "plan.xlsx is open in another program, so the results are in plan (results).xlsx.");
    assertThat(resultIn(saved.path())).isEqualTo("new");
    assertThat(file).hasBinaryContent(original);
  }

  @Test
  void aSaveDuringTheSolveIsNotOverwritten() throws Exception {
    WorkbookFile solving = WorkbookFile.open(file);
    WorkbookFile.open(file).save(Report.of(result("the user's")), file);

    assertThat(solving.save(Report.of(result("late")), file).notice())
        .contains("was changed during the solve");
    assertThat(resultIn(file)).isEqualTo("the user's");
  }

  @Test
  void withoutABackupNothingIsReplaced() throws Exception {
    Files.createFile(folder.resolve(Backups.FOLDER));

    assertThatThrownBy(() -> WorkbookFile.open(file).save(Report.of(result("new")), file))
        .hasMessageContaining("The workbook is as it was");
    assertThat(file).hasBinaryContent(original);
    assertThat(filesIn(folder)).containsExactly(Backups.FOLDER, "plan.xlsx");
  }

  @Test
  void aLinkAndThePermissionsSurvive() throws Exception {
    Assumptions.assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.xlsx"), file);

    WorkbookFile.open(link).save(Report.of(result("new")), link);

    assertThat(link).isSymbolicLink();
    assertThat(resultIn(file)).isEqualTo("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-rw----");
  }

  @Test
  void aNewWorkbookNeverReplacesAFile() {
    assertThatThrownBy(() -> WorkbookFile.create(file, result("new")))
        .hasMessageContaining("already exists");
    assertThat(file).hasBinaryContent(original);
  }
}
