package planbook.templates.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import planbook.io.testing.Prerequisites;
import planbook.io.testing.Processes;
import planbook.io.testing.SharedFolder;

/** Runs check_plan.py from the shared folder, which shares no code with Planbook. */
public final class PlanChecker {
  private PlanChecker() {}

  /** Asserts that the checker finds no fault in a solved co-packing workbook. */
  public static void assertNoFaults(Path solved) throws IOException, InterruptedException {
    String script = SharedFolder.file("tools/check_plan.py").toString();
    ProcessBuilder command =
        new ProcessBuilder(Prerequisites.program("python3"), "-B", script, solved.toString());
    assertThat(Processes.output(command)).contains(" 0 faults");
  }
}
