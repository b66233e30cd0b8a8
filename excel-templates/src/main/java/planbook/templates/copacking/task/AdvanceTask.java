package planbook.templates.copacking.task;

import java.util.List;
import planbook.io.cells.BadInputException;
import planbook.io.report.Format;
import planbook.io.report.Value;
import planbook.io.schema.Schema;
import planbook.io.tables.Input;
import planbook.io.tables.Values;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.study.cycle.ClosedWeek;
import planbook.templates.copacking.input.InputMapping;
import planbook.templates.copacking.input.KeptUpdate;
import planbook.templates.copacking.input.Labels;
import planbook.templates.copacking.input.PlanEdits;
import planbook.templates.copacking.input.PlanLines;
import planbook.templates.copacking.report.cycle.AdvanceReport;
import planbook.templates.copacking.report.plan.PlanResults;
import planbook.templates.copacking.schema.CopackingSettings;
import planbook.templates.copacking.schema.CopackingSheets.Products;
import planbook.templates.copacking.schema.CopackingSheets.Released;
import planbook.templates.copacking.schema.CopackingSheets.Sites;
import planbook.templates.copacking.schema.MaterialSheets.Materials;
import planbook.templates.model.InputChanges;
import planbook.templates.model.NamedTask;
import planbook.templates.model.Outcome;
import planbook.templates.model.Words;

/** Closes the current week, and moves the workbook on to the next. */
public final class AdvanceTask extends NamedTask {
  static final String SHEET = "Week closed";

  public AdvanceTask() {
    super("advance", "Close this week and move on to the next", SHEET);
  }

  @Override
  public Group group() {
    return Group.ROUTINE;
  }

  @Override
  public Schema reads(Schema model) {
    return InputMapping.SCHEMA;
  }

  @Override
  public boolean changesInput() {
    return true;
  }

  @Override
  public List<String> readsBack() {
    return PlanResults.READ_FOR_EDITS;
  }

  @Override
  public Job prepare(Input input) throws BadInputException {
    CopackingInput model = InputMapping.of(input);
    Labels labels = new Labels(input);
    KeptUpdate.check(input, labels);
    // This also catches a second press of the button, which would skip a week.
    List<String> waiting =
        new PlanLines(input, model, PlanEdits.whenClosing(input, model)).awaitingRelease();
    if (!waiting.isEmpty()) {
      input
          .findings()
          .problem(
              input.table(Released.SHEET).whole(),
              "Plan has lines for "
                  + labels.weekText(0)
                  + " that are not released: "
                  + Words.list(waiting)
                  + "; solve and release this week first, or set their Quantity on Plan to 0");
      input.findings().throwIfAny();
    }
    return monitor -> {
      ClosedWeek week = ClosedWeek.of(model);
      InputChanges changes = changes(input, model, week.next(), labels);
      new KeptUpdate(input, model, labels, changes).onAdvance(week);
      AdvanceReport report = new AdvanceReport(model, week, labels);
      return new Outcome(
              report.kpis(), report.summary(input.findings()), List.of(), report.sheets())
          .changing(changes)
          .outdating(
              PlanResults.ALL,
              "Out of date: "
                  + labels.weekText(0)
                  + " is closed. Solve again for "
                  + labels.weekText(1)
                  + ".")
          .outdating(
              ReleaseTask.RESULTS, "These are for " + labels.weekText(0) + ", which is closed.");
    };
  }

  private static InputChanges changes(
      Input input, CopackingInput before, CopackingInput after, Labels labels) {
    InputChanges changes = new InputChanges(input);
    changes.setSetting(CopackingSettings.CURRENT_WEEK, labels.week(1));
    for (int index = 0; index < after.products().size(); index++) {
      Values row = input.table(Products.SHEET).row(index);
      Product old = before.products().get(index);
      Product now = after.products().get(index);
      if (now.stock() != old.stock()) {
        changes.set(Products.SHEET, row, Products.STOCK, Value.of(now.stock(), Format.GENERAL));
      }
      if (now.currentSite() != old.currentSite()) {
        changes.set(Products.SHEET, row, Products.CURRENT_SITE, labels.siteKey(now.currentSite()));
      }
    }
    for (int site = 0; site < after.sites().size(); site++) {
      double shifts = after.sites().get(site).lastWeekShifts();
      if (shifts != before.sites().get(site).lastWeekShifts()) {
        Values row = input.table(Sites.SHEET).row(site);
        changes.set(Sites.SHEET, row, Sites.LAST_WEEK, Value.of(shifts, Format.DECIMAL));
      }
    }
    for (int index = 0; index < after.materials().size(); index++) {
      double stock = after.materials().get(index).stock();
      if (stock != before.materials().get(index).stock()) {
        changes.set(
            Materials.SHEET,
            input.table(Materials.SHEET).row(index),
            Materials.STOCK,
            Value.of(stock, Format.GENERAL));
      }
    }
    return changes;
  }
}
