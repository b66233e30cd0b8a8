package planbook.daemon.worker;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A job as the worker gets it. Its input and its results are files in a folder of its own.
 *
 * @param cells true when the input is the API's cells, and not a workbook
 * @param name what the user calls the workbook
 * @param task null for the model's default
 * @param confirmed true to go ahead in spite of warnings that need the user's confirmation
 */
public record JobRequest(
    String folder,
    Kind kind,
    boolean cells,
    String name,
    @Nullable String task,
    Map<String, String> overrides,
    boolean confirmed) {
  /** Only a solve leaves files. */
  public enum Kind {
    CHECK,
    OVERVIEW,
    SOLVE
  }

  /** For a workbook file and its model's default task. */
  public static JobRequest ofFile(Kind kind, String name) {
    return new JobRequest("", kind, false, name, null, Map.of(), false);
  }

  public Path input() {
    return Path.of(folder, "input");
  }

  public Path resultWorkbook() {
    return Path.of(folder, "workbook");
  }

  public Path resultCells() {
    return Path.of(folder, "cells");
  }

  /** By its place in the job's list, so that no name from a workbook becomes a path. */
  public Path attachment(int index) {
    return Path.of(folder, "attachment-" + index);
  }

  public JobRequest in(Path place) {
    return new JobRequest(place.toString(), kind, cells, name, task, overrides, confirmed);
  }
}
