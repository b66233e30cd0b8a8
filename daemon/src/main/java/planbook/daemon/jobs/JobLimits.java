package planbook.daemon.jobs;

import java.time.Duration;
import planbook.io.xlsx.XlsxWorkbook;

/**
 * What keeps the daemon's memory and disk use finite.
 *
 * @param waiting the most jobs that may wait or be uploaded, beside the one that runs
 * @param kept the most finished jobs; the oldest go first
 * @param workerHeapBytes the worker's heap
 */
public record JobLimits(
    int waiting, long uploadBytes, int kept, Duration keptFor, long workerHeapBytes) {
  /** The worker gets the heap that the daemon was given, so that one option sets both. */
  public static JobLimits usual() {
    return new JobLimits(
        16, XlsxWorkbook.MAX_FILE_BYTES, 32, Duration.ofHours(1), Runtime.getRuntime().maxMemory());
  }
}
