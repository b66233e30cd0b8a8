package planbook.daemon.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import planbook.daemon.Await;
import planbook.daemon.jobs.JobLimits;
import planbook.daemon.jobs.JobService;
import planbook.io.testing.WorkbookContents;
import planbook.io.testing.Workbooks;
import planbook.templates.testing.CopackingWorkbooks;

class FolderWatchTest {
  @TempDir Path folder;
  private Path watched;
  private JobService jobs;
  private FolderWatch watch;
  private final List<String> log = Collections.synchronizedList(new ArrayList<>());

  @BeforeEach
  void start() throws IOException {
    watched = Files.createDirectory(folder.resolve("watched"));
    jobs = new JobService(folder.resolve("work"), JobLimits.usual());
    watch = new FolderWatch(watched, jobs, log::add);
  }

  @AfterEach
  void stop() {
    watch.close();
    jobs.close();
  }

  private void awaitLines(int count) throws Exception {
    Await.until(count + " lines are in " + log, () -> log.size() >= count);
  }

  /** Files are handled in name order, so this one is handled after all earlier changes. */
  private void awaitQuiet() throws Exception {
    Path last = Files.writeString(watched.resolve("zz.xlsx"), UUID.randomUUID().toString());
    Await.until("the marker is handled", () -> log.removeIf(line -> line.startsWith("zz.xlsx")));
    Files.delete(last);
    Await.until(
        "its report has gone with it", () -> !Files.exists(watched.resolve("zz (problems).txt")));
  }

  @Test
  void libreOfficeSavesAndHoldsAWorkbook() throws Exception {
    Path plan = watched.resolve("plan.xlsx");
    try (LibreOfficeSession office = new LibreOfficeSession(folder.resolve("profile"))) {
      office.tell("open", CopackingWorkbooks.example(folder.resolve("example.xlsx")).toUri());
      office.tell("save-as", plan.toUri());
      awaitLines(1);
      assertThat(log)
          .containsExactly(
              "Solved plan.xlsx. plan.xlsx is open in another program, so the results are in plan"
                  + " (results).xlsx.");
      assertThat(WorkbookContents.rows(watched.resolve("plan (results).xlsx"), "Plan", 1))
          .hasSize(3);

      office.tell("save", "");
      awaitQuiet();
      assertThat(log).as("the input has not changed").hasSize(1);

      office.tell("horizon", 2);
      office.tell("save", "");
      awaitLines(2);
      assertThat(WorkbookContents.rows(watched.resolve("plan (results).xlsx"), "Plan", 1))
          .hasSize(2);

      office.tell("horizon", 1);
      office.tell("save-copy", watched.resolve("closed.xlsx").toUri());
      awaitLines(3);
      assertThat(WorkbookContents.rows(watched.resolve("closed.xlsx"), "Plan", 1)).hasSize(1);
    }
    awaitLines(4);
    awaitQuiet();
    assertThat(log.subList(2, log.size()))
        .as("our own writes start no solve")
        .containsExactly("Solved closed.xlsx.", "Solved plan.xlsx.");
    assertThat(WorkbookContents.rows(plan, "Plan", 1))
        .as("once it is closed, the results go into it")
        .hasSize(2);
    assertThat(watched.resolve("plan (results).xlsx")).doesNotExist();
  }

  @Test
  void aSaveDuringTheSolveReplacesItAndLeavesNoStaleCopy() throws Exception {
    Path plan =
        Files.copy(
            CopackingWorkbooks.longRunning(folder.resolve("endless.xlsx")),
            watched.resolve("plan.xlsx"));
    Set<String> jobFolders = new HashSet<>();
    Await.until(
        "the check and then the solve have begun",
        () -> {
          jobFolders.addAll(
              List.of(folder.resolve("work").toFile().list((parent, name) -> name.contains("-"))));
          return jobFolders.size() >= 2;
        });

    Files.move(
        CopackingWorkbooks.example(folder.resolve("next.xlsx")),
        plan,
        StandardCopyOption.ATOMIC_MOVE);

    awaitLines(1);
    assertThat(log).containsExactly("Solved plan.xlsx.");
    assertThat(WorkbookContents.rows(plan, "Plan", 1)).hasSize(3);
  }

  @Test
  void problemsGoBesideTheWorkbookUntilTheyAreMended() throws Exception {
    Path draft = CopackingWorkbooks.example(folder.resolve("draft.xlsx"));
    Workbooks.edit(draft, book -> Workbooks.fill(book, "Forecast", "Tary|2027-W03|1"));
    Path plan = Files.copy(draft, watched.resolve("plan.xlsx"));
    Files.copy(draft, watched.resolve("~$other.xlsx"));

    awaitLines(1);
    assertThat(watched.resolve("plan (problems).txt"))
        .content()
        .contains("Forecast!A6: Product Tary is not in Products; did you mean Tray?");
    assertThat(plan).hasSameBinaryContentAs(draft);

    CopackingWorkbooks.example(plan);
    awaitLines(2);
    awaitQuiet();
    assertThat(watched.toFile().list())
        .containsExactlyInAnyOrder("plan.xlsx", "Planbook backups", "~$other.xlsx");

    watch.close();
    watch = new FolderWatch(watched, jobs, log::add);
    awaitQuiet();
    assertThat(log).as("a restart solves nothing again").hasSize(2);
  }
}
