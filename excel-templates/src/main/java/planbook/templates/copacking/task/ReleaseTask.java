package planbook.templates.copacking.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import planbook.io.cells.BadInputException;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Problem;
import planbook.io.report.Sheet;
import planbook.io.schema.Schema;
import planbook.io.tables.Input;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.problem.PlannedRelease;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.templates.copacking.input.ConflictText;
import planbook.templates.copacking.input.InputMapping;
import planbook.templates.copacking.input.KeptUpdate;
import planbook.templates.copacking.input.Labels;
import planbook.templates.copacking.input.PlanLines;
import planbook.templates.copacking.report.cycle.Purchases;
import planbook.templates.copacking.report.cycle.ReleaseKpis;
import planbook.templates.copacking.report.cycle.SiteFiles;
import planbook.templates.copacking.report.cycle.SiteSheets;
import planbook.templates.copacking.report.plan.PlanKpis;
import planbook.templates.copacking.schema.CopackingSheets.Keys;
import planbook.templates.copacking.schema.CopackingSheets.Released;
import planbook.templates.copacking.schema.KeptSheets;
import planbook.templates.copacking.schema.MaterialSheets.Receipts;
import planbook.templates.copacking.schema.ReadBackSheets;
import planbook.templates.model.InfeasibleInputException;
import planbook.templates.model.InputChanges;
import planbook.templates.model.NamedTask;
import planbook.templates.model.Outcome;

/** Makes the current week of the plan firm, and writes what each site is to be told. */
public final class ReleaseTask extends NamedTask {

  public ReleaseTask() {
    super("release", "Release this week's orders", "Release");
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
    return List.of(
        ReadBackSheets.PLAN_LINES.name(), ReadBackSheets.CAPACITY.name(), PlanKpis.SHEET);
  }

  @Override
  public Job prepare(Input input) throws BadInputException, InfeasibleInputException {
    CopackingInput model = InputMapping.of(input);
    Labels labels = new Labels(input);
    KeptUpdate.check(input, labels);
    PlanLines plan = new PlanLines(input, model);
    List<Release> fresh = plan.toRelease();
    CopackingInput after =
        model
            .withoutLearning()
            .withReleased(Stream.concat(model.released().stream(), fresh.stream()).toList());
    WeeklyProblem problem = new WeeklyProblem(after);
    requireWithinContracts(problem, labels);
    requireMaterials(problem, fresh, plan, new ConflictText(input, labels));
    return monitor -> {
      InputChanges changes = new InputChanges(input);
      for (Release release : fresh) {
        changes
            .append(Released.SHEET)
            .set(Keys.PRODUCT, labels.productKey(release.product()))
            .set(Keys.SITE, labels.siteKey(release.site()))
            .set(Released.WEEK, labels.week(0))
            .set(Released.QUANTITY, release.quantity());
      }
      SiteSheets sites = new SiteSheets(after, plan.later(), labels);
      ReleaseKpis kpis = new ReleaseKpis(sites, fresh.size(), labels);
      List<String> summary = kpis.summary();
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
      return new Outcome(kpis.all(), summary, List.of(), sheets)
          .changing(changes)
          .attaching(SiteFiles.of(after, plan.later(), labels));
    };
  }

  private static void addReceipt(Purchases.Line line, InputChanges changes, Labels labels) {
    changes
        .append(Receipts.SHEET)
        .set(Receipts.MATERIAL, labels.materialKey(line.material()))
        .set(Receipts.WEEK, labels.week(line.receipt().week()))
        .set(Receipts.QUANTITY, line.receipt().quantity())
        .set(Receipts.ORDERED_IN, labels.week(0));
  }

  private static void requireMaterials(
      WeeklyProblem problem, List<Release> fresh, PlanLines plan, ConflictText text)
      throws InfeasibleInputException {
    Set<Integer> releasing = fresh.stream().map(Release::product).collect(Collectors.toSet());
    List<Problem> conflicts =
        problem.materialConflicts().stream()
            .map(
                conflict ->
                    text.lackOfMaterial(
                        conflict,
                        plan.cellsOf(
                            conflict.firmRows().stream()
                                .map(PlannedRelease::product)
                                .filter(releasing::contains)
                                .collect(Collectors.toSet()))))
            .toList();
    if (!conflicts.isEmpty()) {
      throw new InfeasibleInputException(conflicts);
    }
  }

  /** Refuses edits that break a contract, since no later plan would be feasible. */
  private static void requireWithinContracts(WeeklyProblem problem, Labels labels)
      throws InfeasibleInputException {
    List<Problem> conflicts =
        problem.conflicts().stream()
            .map(
                conflict ->
                    new Problem(
                        CellAddress.wholeSheet(ReadBackSheets.PLAN_LINES.name()),
                        "with this week's lines, "
                            + ConflictText.brief(conflict, labels.site(conflict.site()), labels, 0)
                            + "; change the lines or the contract, or run the task plan again"))
            .toList();
    if (!conflicts.isEmpty()) {
      throw new InfeasibleInputException(conflicts);
    }
  }
}
