package planbook.templates.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Problem;
import planbook.io.report.Attachment;
import planbook.io.report.Chart;
import planbook.io.report.Dashboard;
import planbook.io.report.Report;
import planbook.io.report.Sheet;
import planbook.io.report.SheetEdit;

/** What a task found. */
public final class Outcome {
  private final List<Kpi> kpis;
  private final List<String> summary;
  private final List<Chart> charts;
  private List<Sheet> sheets;
  private List<SheetEdit> edits = List.of();
  private List<Report.Outdated> outdated = List.of();
  private List<String> revealed = List.of();
  private List<Attachment> attachments = List.of();
  private List<Problem> toConfirm = List.of();
  private Optional<Dashboard> dashboard = Optional.empty();

  /**
   * An outcome that only writes results.
   *
   * @param summary a title, then paragraphs in plain words
   * @param charts for the first sheet
   * @param sheets the other result sheets
   */
  public Outcome(List<Kpi> kpis, List<String> summary, List<Chart> charts, List<Sheet> sheets) {
    this.kpis = kpis;
    this.summary = summary;
    this.charts = charts;
    this.sheets = sheets;
  }

  /** For a task that {@link Task#changesInput}. It fails where the changes have no room. */
  public Outcome changing(InputChanges changes) throws BadInputException {
    edits = changes.edits();
    sheets = Stream.concat(sheets.stream(), changes.newSheets().stream()).toList();
    return revealing(changes.extendedSheets());
  }

  /** Marks earlier results as stale. */
  public Outcome outdating(List<String> results, String notice) {
    outdated =
        Stream.concat(
                outdated.stream(),
                results.stream().map(result -> new Report.Outdated(result, notice)))
            .toList();
    return this;
  }

  /** Shows sheets that are hidden. */
  public Outcome revealing(List<String> names) {
    revealed = Stream.concat(revealed.stream(), names.stream()).toList();
    return this;
  }

  public Outcome attaching(List<Attachment> files) {
    attachments = files;
    return this;
  }

  /** While there are such warnings, nothing is written unless the user confirms them. */
  public Outcome onceConfirmed(List<Problem> warnings) {
    toConfirm = warnings;
    return this;
  }

  /** Makes a dashboard of the first sheet. */
  public Outcome showing(Dashboard beside) {
    dashboard = Optional.of(beside);
    return this;
  }

  public Optional<Dashboard> dashboard() {
    return dashboard;
  }

  public List<Kpi> kpis() {
    return kpis;
  }

  public List<String> summary() {
    return summary;
  }

  public List<Chart> charts() {
    return charts;
  }

  /** The results after the first sheet, and any input sheets that are new. */
  public List<Sheet> sheets() {
    return sheets;
  }

  public List<Attachment> attachments() {
    return attachments;
  }

  public List<Problem> toConfirm() {
    return toConfirm;
  }

  /** What goes into the workbook, given all its sheets. */
  public Report report(List<Sheet> allSheets) {
    return new Report(allSheets, edits, outdated, revealed);
  }
}
