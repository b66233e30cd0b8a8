package planbook.templates.copacking.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import planbook.io.cells.BadInputException;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Problem;
import planbook.io.report.Format;
import planbook.io.schema.Schema;
import planbook.io.tables.Input;
import planbook.models.copacking.CopackingInput;
import planbook.models.copacking.Release;
import planbook.models.copacking.cycle.ClosedWeek;
import planbook.models.copacking.problem.CostPart;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.templates.copacking.input.ContradictionText;
import planbook.templates.copacking.input.CopackingSheets.Keys;
import planbook.templates.copacking.input.CopackingSheets.Released;
import planbook.templates.copacking.input.InputMapping;
import planbook.templates.copacking.input.Labels;
import planbook.templates.copacking.plan.PlanTask;
import planbook.templates.model.InfeasibleInputException;
import planbook.templates.model.InputChanges;
import planbook.templates.model.Kpi;
import planbook.templates.model.NamedTask;
import planbook.templates.model.Outcome;
import planbook.templates.model.Words;

/** Makes the current week of the plan firm, and writes what each site is to be told. */
public final class ReleaseTask extends NamedTask {
  private static final String PLAN_KPIS = new PlanTask().firstSheet();

  public ReleaseTask() {
    super("release", "Release this week's orders", "Release");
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
    return List.of(PlanLines.PLAN.name(), PlanLines.CAPACITY.name(), PLAN_KPIS);
  }

  @Override
  public Job prepare(Input input) throws BadInputException, InfeasibleInputException {
    CopackingInput model = InputMapping.of(input);
    Labels labels = new Labels(input);
    PlanLines plan = new PlanLines(input, model);
    List<Release> fresh = plan.toRelease();
    CopackingInput after =
        model.withReleased(Stream.concat(model.released().stream(), fresh.stream()).toList());
    requireWithinContracts(after, labels);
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
      List<String> summary = summary(sites, fresh.size(), labels);
      if (!fresh.isEmpty() && !input.isSourceOf(PLAN_KPIS)) {
        summary.add("The input has changed since the plan was made. It is released as it stands.");
      }
      return new Outcome(
              kpis(sites, fresh.size()),
              summary,
              List.of(),
              List.of(sites.orders(), sites.outlook()))
          .changing(changes);
    };
  }

  /** A plan that was edited beyond a contract would leave no feasible plan after it. */
  private static void requireWithinContracts(CopackingInput after, Labels labels)
      throws InfeasibleInputException {
    List<Problem> conflicts =
        new WeeklyProblem(after)
            .contradictions().stream()
                .map(
                    conflict ->
                        new Problem(
                            CellAddress.wholeSheet(PlanLines.PLAN.name()),
                            "with this week's lines, "
                                + ContradictionText.brief(
                                    conflict, labels.site(conflict.site()), labels, 0)
                                + "; change the lines or the contract, or run the task plan again"))
                .toList();
    if (!conflicts.isEmpty()) {
      throw new InfeasibleInputException(conflicts);
    }
  }

  private static List<Kpi> kpis(SiteSheets sites, int added) {
    ClosedWeek week = sites.thisWeek();
    return List.of(
        new Kpi("Releases", week.releases().size(), Format.WHOLE, "Orders to sites this week"),
        new Kpi(
            "Units",
            week.releases().stream().mapToDouble(Release::quantity).sum(),
            Format.WHOLE,
            "In those orders"),
        new Kpi("Shifts", Arrays.stream(week.loads()).sum(), Format.DECIMAL, "At all sites"),
        new Kpi(
            "Production cost",
            week.ledger().cost(CostPart.PRODUCTION),
            Format.DECIMAL,
            "At the sites' prices"),
        new Kpi("Rows added", added, Format.WHOLE, "To the sheet Released, by this run"));
  }

  private static List<String> summary(SiteSheets sites, int added, Labels labels) {
    List<String> summary = new ArrayList<>();
    summary.add("Releases of " + labels.weekText(0));
    summary.add(
        added == 0
            ? "Released already holds all of this week's plan, so no input was changed."
            : "Released has gained " + Words.count(added, "firm row") + ".");
    summary.add(sites.overview());
    summary.add(
        "Send each site its rows of Site orders and Site outlook. When the week is over and its"
            + " orders are all on Orders, run the task advance.");
    return summary;
  }
}
