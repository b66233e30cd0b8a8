package planbook.templates.model;

import java.util.List;
import java.util.stream.Stream;
import planbook.io.cells.BadInputException;
import planbook.io.report.Chart;
import planbook.io.report.Sheet;
import planbook.io.report.SheetEdit;

/**
 * What a task found.
 *
 * @param summary a title, then paragraphs in plain words
 * @param charts for the first sheet
 * @param sheets the other result sheets, and any input sheets that are new
 * @param edits to the input sheets that are there
 */
public record Outcome(
    List<Kpi> kpis,
    List<String> summary,
    List<Chart> charts,
    List<Sheet> sheets,
    List<SheetEdit> edits) {

  public Outcome(List<Kpi> kpis, List<String> summary, List<Chart> charts, List<Sheet> sheets) {
    this(kpis, summary, charts, sheets, List.of());
  }

  /** For a task that {@link Task#changesInput}. It fails where the changes have no room. */
  public Outcome changing(InputChanges changes) throws BadInputException {
    List<SheetEdit> resolved = changes.edits();
    return new Outcome(
        kpis,
        summary,
        charts,
        Stream.concat(sheets.stream(), changes.newSheets().stream()).toList(),
        resolved);
  }
}
