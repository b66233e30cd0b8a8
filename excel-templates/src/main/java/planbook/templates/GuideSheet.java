package planbook.templates;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import planbook.io.cells.CellAddress;
import planbook.io.report.Format;
import planbook.io.report.Presentation;
import planbook.io.report.Shade;
import planbook.io.report.Sheet;
import planbook.io.report.Sheet.Heading;
import planbook.io.report.Tab;
import planbook.io.report.Value;
import planbook.io.schema.Field;
import planbook.io.schema.Schema;
import planbook.io.schema.SheetSpec;
import planbook.templates.model.Feature;
import planbook.templates.model.GuideText;
import planbook.templates.model.Model;
import planbook.templates.model.Words;

/** A template's first sheet. It is written once, so it says only what stays true. */
final class GuideSheet {
  private final Model model;
  private final List<SheetSpec> hidden;
  private final List<List<Value>> rows = new ArrayList<>();
  private final List<Presentation.Shading> shadings = new ArrayList<>();
  private final List<Presentation.Link> links = new ArrayList<>();

  GuideSheet(Model model, List<SheetSpec> hidden) {
    this.model = model;
    this.hidden = hidden;
  }

  Sheet build(String about) {
    GuideText text = model.guide();
    row(
        "About",
        about
            + " The buttons named here are in the Planbook pane in Excel, and on Planbook's page in"
            + " your browser.");
    section("Setting up");
    linkedRow(
        Schema.SETTINGS.name(),
        "Check "
            + Words.inFull(text.firstSettings().stream().map(Field::name).toList(), "and")
            + ", in bold at the top of Settings. The other settings can wait.");
    for (GuideText.Step step : text.setup()) {
      if (model.schema().sheets().stream().anyMatch(sheet -> sheet.name().equals(step.title()))) {
        linkedRow(step.title(), step.text());
      } else {
        row(step.title(), step.text());
      }
    }
    section(text.routineTitle());
    for (int step = 0; step < text.routine().size(); step++) {
      row((step + 1) + ". " + text.routine().get(step).title(), text.routine().get(step).text());
    }
    inputSheets();
    features();
    advice();
    List<Heading> headings =
        List.of(
            new Heading("Planbook", Format.GENERAL, false),
            new Heading(model.title(), Format.WRAPPED, false));
    return new Sheet(
        "Guide",
        Sheet.Role.GUIDE,
        headings,
        rows,
        List.of(),
        List.of(),
        List.of(),
        new Presentation(Tab.GUIDE, false, 0, shadings, links, List.of()));
  }

  private void inputSheets() {
    section("Input sheets");
    for (SheetSpec sheet : Catalog.schemaOf(model).sheets()) {
      if (!sheet.isKept() && !hidden.contains(sheet)) {
        linkedRow(sheet.name(), (sheet.mayBeAbsent() ? "Optional. " : "") + sheet.help());
      }
    }
  }

  /** A link to a hidden sheet leads nowhere, so these have none. */
  private void features() {
    section("When you need more");
    for (Feature feature : Catalog.featuresOf(model)) {
      row(
          feature.title(),
          "Brings "
              + Words.list(feature.sheets().stream().map(SheetSpec::name).toList())
              + ". "
              + feature.use());
    }
    row(
        "Without the buttons",
        "Right-click any tab and choose Unhide to show one of these sheets.");
  }

  private void advice() {
    section("Good to know");
    boolean keeps = model.schema().sheets().stream().anyMatch(SheetSpec::isKept);
    row(
        "Tab colours",
        "Yellow tabs are your input. Green ones are the main results, light blue ones their"
            + " details, and purple ones studies."
            + (keeps
                ? " Releasing or closing a week turns those grey that it leaves out of date. Brown"
                    + " ones hold the history that Planbook keeps; leave them as they are."
                : ""));
    row(
        "Headers",
        "Select a header to see what its column means. Dark columns are needed; light ones may be"
            + " left out.");
    row(
        "Your own work",
        "Add any sheets, columns, formulas and charts you like, but not on result sheets, which are"
            + " written anew each time. Where Planbook saves the file itself, it keeps the last"
            + " versions in the folder Planbook backups.");
  }

  private void section(String title) {
    row("", "");
    Stream.of(Shade.BAND, Shade.BLOCK_START, Shade.STRONG)
        .forEach(shade -> shadings.add(new Presentation.Shading(rows.size(), 0, 1, shade)));
    row(title, "");
  }

  private void linkedRow(String sheet, String text) {
    links.add(new Presentation.Link(rows.size(), 0, new CellAddress(sheet, 0, 0)));
    row(sheet, text);
  }

  private void row(String topic, String text) {
    rows.add(List.of(Value.of(topic), Value.of(text)));
  }
}
