package planbook.io.report;

import java.util.List;

/**
 * All that one run writes into a workbook.
 *
 * @param sheets the results and any new input sheets; the workbook opens on the first
 * @param edits to the input sheets that are there
 * @param outdated earlier results that this run makes stale
 * @param revealed the names of sheets that are no longer to be hidden
 */
public record Report(
    List<Sheet> sheets, List<SheetEdit> edits, List<Outdated> outdated, List<String> revealed) {
  /**
   * A result that keeps its cells, and gets a notice. One that the workbook lacks is passed over.
   */
  public record Outdated(String result, String notice) {}

  public static Report of(List<Sheet> sheets) {
    return of(sheets, List.of());
  }

  public static Report of(List<Sheet> sheets, List<SheetEdit> edits) {
    return new Report(sheets, edits, List.of(), List.of());
  }
}
