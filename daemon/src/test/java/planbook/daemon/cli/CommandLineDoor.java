package planbook.daemon.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import planbook.daemon.FileDoor;

/** The planner reads Plan in the file, and runs each task as a command. */
public final class CommandLineDoor extends FileDoor {
  public CommandLineDoor(Path file) throws IOException {
    super(file);
  }

  @Override
  public void solve() {
    Cli.succeed("solve", file);
  }

  @Override
  public List<String> release() throws IOException {
    Map<String, List<List<Object>>> sheets = sheets();
    Object week =
        sheets.get("Settings").stream()
            .filter(row -> row.contains("Current week"))
            .findFirst()
            .orElseThrow()
            .get(1);
    List<String> seen =
        sheets.get("Plan").stream()
            .filter(row -> row.indexOf(week) == 0 && (Double) row.get(3) > 0)
            .map(row -> row.get(1) + "|" + row.get(2) + "|" + Math.round((Double) row.get(3)))
            .toList();
    Cli.succeed("solve", file, "--task", "release");
    return seen;
  }

  @Override
  public void closeWeek() {
    Cli.succeed("solve", file, "--task", "advance");
  }
}
