package planbook.templates.copacking.task;

import java.util.ArrayList;
import java.util.List;
import planbook.io.cells.BadInputException;
import planbook.io.report.Sheet;
import planbook.io.schema.Schema;
import planbook.io.tables.Input;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Release;
import planbook.templates.copacking.input.InputMapping;
import planbook.templates.copacking.input.KeptUpdate;
import planbook.templates.copacking.input.Labels;
import planbook.templates.copacking.input.PlanEdits;
import planbook.templates.copacking.input.PlanLines;
import planbook.templates.copacking.input.ReleaseLimits;
import planbook.templates.copacking.report.cycle.Purchases;
import planbook.templates.copacking.report.cycle.ReleaseKpis;
import planbook.templates.copacking.report.cycle.SiteFiles;
import planbook.templates.copacking.report.cycle.SiteSheets;
import planbook.templates.copacking.report.plan.PlanKpis;
import planbook.templates.copacking.report.plan.PlanResults;
import planbook.templates.copacking.schema.CopackingSheets.Keys;
import planbook.templates.copacking.schema.CopackingSheets.Released;
import planbook.templates.copacking.schema.KeptSheets;
import planbook.templates.copacking.schema.MaterialSheets.Receipts;
import planbook.templates.model.InfeasibleInputException;
import planbook.templates.model.InputChanges;
import planbook.templates.model.NamedTask;
import planbook.templates.model.Outcome;

/** Makes the current week of the plan firm, and writes what each site is to be told. */
public final class ReleaseTask extends NamedTask {

  static final String SHEET = "Release";
  static final List<String> RESULTS =
      List.of(SHEET, SiteSheets.ORDERS, SiteSheets.OUTLOOK, Purchases.NAME);

  public ReleaseTask() {
    super("release", "Release this week's orders", SHEET);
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
  public Job prepare(Input input) throws BadInputException, InfeasibleInputException {
    CopackingInput model = InputMapping.of(input);
    Labels labels = new Labels(input);
    KeptUpdate.check(input, labels);
    PlanEdits edits = new PlanEdits(input, model);
    PlanLines plan = new PlanLines(input, model, edits);
    List<Release> fresh = plan.toRelease();
    ReleaseLimits limits = new ReleaseLimits(input, model, fresh, edits);
    CopackingInput after = limits.afterRelease();
    return monitor -> {
      InputChanges changes = new InputChanges(input);
      limits.rowsToAdd().forEach(release -> addRow(release, changes, labels));
      SiteSheets sites = new SiteSheets(after, plan.later(), labels);
      ReleaseKpis kpis = new ReleaseKpis(sites, fresh.size(), labels);
      List<String> summary = kpis.summary();
      limits
          .warnings()
          .forEach(warning -> summary.add("You have confirmed this: " + warning.message()));
      List<Sheet> sheets = new ArrayList<>(List.of(sites.orders(), sites.outlook()));
      if (!model.materials().isEmpty()) {
        Purchases purchases = new Purchases(after, plan.later(), labels);
        purchases.added().forEach(line -> addReceipt(line, changes, labels));
        summary.add(purchases.summary());
        purchases.warning().ifPresent(summary::add);
        plan.noteLaterLinesAboveTheCeiling();
        sheets.add(purchases.sheet());
      }
      if (new KeptUpdate(input, model, labels, changes).onRelease()) {
        summary.add(
            "The forecast and orders that this week was planned with are now kept on "
                + KeptSheets.DEMAND.name()
                + ".");
      }
      if (!fresh.isEmpty() && !input.isSourceOf(PlanKpis.SHEET)) {
        summary.add("The input has changed since the plan was made. It is released as it stands.");
      }
      if (!edits.cells().isEmpty()) {
        summary.add(
            "Plan is released with your edits. Its other figures do not allow for them until you"
                + " solve again.");
      }
      return new Outcome(kpis.all(), summary, List.of(), sheets)
          .onceConfirmed(limits.warnings())
          .outdating(
              edits.cells().isEmpty() ? List.of() : PlanResults.ALL,
              "Out of date: Plan was edited after this was solved. Solve again.")
          .changing(changes)
          .attaching(SiteFiles.of(after, plan.later(), labels));
    };
  }

  private static void addRow(Release release, InputChanges changes, Labels labels) {
    changes
        .append(Released.SHEET)
        .set(Keys.PRODUCT, labels.productKey(release.product()))
        .set(Keys.SITE, labels.siteKey(release.site()))
        .set(Released.WEEK, labels.week(0))
        .set(Released.QUANTITY, release.quantity())
        .set(Released.LIMITS_WAIVED, release.limitsWaived() ? Released.YES : "");
  }

  private static void addReceipt(Purchases.Line line, InputChanges changes, Labels labels) {
    changes
        .append(Receipts.SHEET)
        .set(Receipts.MATERIAL, labels.materialKey(line.material()))
        .set(Receipts.WEEK, labels.week(line.receipt().week()))
        .set(Receipts.QUANTITY, line.receipt().quantity())
        .set(Receipts.ORDERED_IN, labels.week(0));
  }
}
