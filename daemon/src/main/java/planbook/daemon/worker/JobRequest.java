package planbook.daemon.worker;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A job as the worker gets it. Its input and its results are files in a folder of its own.
 *
 * @param solve false to check the input only
 * @param cells true when the input is the API's cells, and not a workbook
 * @param name what the user calls the workbook
 * @param task null for the model's default
 */
public record JobRequest(
    String folder,
    boolean solve,
    boolean cells,
    String name,
    @Nullable String task,
    Map<String, String> overrides) {
  public Path input() {
    return Path.of(folder, "input");
  }

  public Path resultWorkbook() {
    return Path.of(folder, "workbook");
  }

  public Path resultCells() {
    return Path.of(folder, "cells");
  }

  public JobRequest in(Path place) {
    return new JobRequest(place.toString(), solve, cells, name, task, overrides);
  }
}
