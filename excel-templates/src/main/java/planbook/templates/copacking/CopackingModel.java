package planbook.templates.copacking;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Findings;
import planbook.io.cells.SheetSource;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Schema;
import planbook.io.tables.Input;
import planbook.io.tables.InputReader;
import planbook.models.copacking.input.CopackingInput;
import planbook.templates.copacking.input.InputMapping;
import planbook.templates.copacking.report.overview.WeekOverview;
import planbook.templates.copacking.sample.CopackingSample;
import planbook.templates.copacking.schema.CopackingDefaults;
import planbook.templates.copacking.schema.CopackingSettings;
import planbook.templates.copacking.schema.QualitySheets;
import planbook.templates.copacking.schema.RatesSheets;
import planbook.templates.copacking.schema.TenderSheets;
import planbook.templates.copacking.task.AdvanceTask;
import planbook.templates.copacking.task.BacktestTask;
import planbook.templates.copacking.task.BasesTask;
import planbook.templates.copacking.task.PlanTask;
import planbook.templates.copacking.task.QualityTask;
import planbook.templates.copacking.task.RatesTask;
import planbook.templates.copacking.task.ReleaseTask;
import planbook.templates.copacking.task.TenderTask;
import planbook.templates.model.Model;
import planbook.templates.model.Overview;
import planbook.templates.model.Task;
import planbook.templates.model.TemplateData;

/** Weekly co-packer planning. */
public final class CopackingModel implements Model {
  private static final Schema SCHEMA =
      QualitySheets.addedTo(RatesSheets.addedTo(TenderSheets.addedTo(InputMapping.SCHEMA)));

  @Override
  public String name() {
    return "copacking";
  }

  @Override
  public String title() {
    return "Weekly co-packer plan: how much of each product to release to which site";
  }

  @Override
  public List<String> steps() {
    return List.of(
        "Set Current week on Settings, and describe your contracts on Sites.",
        "List your products on Products, and on Rates what each costs at the sites that can make"
            + " it.",
        "Paste your Forecast, with one row for each week or with the weeks across the top. Add"
            + " Orders, and on Released what is on its way. Past orders and forecasts help the plan"
            + " to learn, and without a forecast it plans from past orders alone.",
        "If materials can run out, list them on Materials, Bill of materials and Material receipts."
            + " Minimum quantities, multiples and setups go on Rates, and a Backorder cost on"
            + " Products. All of these may stay empty.",
        SOLVE_STEP,
        "Read KPIs first. Plan says what to release, Capacity how full the sites are, and Shortages"
            + " what cannot be served and why.",
        "Each week, the task release makes the plan's first week firm, and advance moves on to the"
            + " next. Both keep the history that the plan learns from. The sheets after Accuracy"
            + " serve other tasks, and may stay empty.");
  }

  @Override
  public Schema schema() {
    return SCHEMA;
  }

  @Override
  public List<Task> tasks() {
    return List.of(
        new PlanTask(),
        new ReleaseTask(),
        new AdvanceTask(),
        new BacktestTask(),
        new BasesTask(),
        new TenderTask(),
        new RatesTask(),
        new QualityTask());
  }

  @Override
  public TemplateData starter(LocalDate today) {
    return CopackingDefaults.setIn(new TemplateData())
        .set(CopackingSettings.CURRENT_WEEK, CalendarWeek.of(today, CalendarWeek.Style.ISO));
  }

  @Override
  public Optional<Overview> overview(Input input) throws BadInputException {
    return Optional.of(WeekOverview.of(input));
  }

  @Override
  public TemplateData sample() {
    return CopackingDefaults.setIn(CopackingSample.generate());
  }

  /** The model's input from a workbook, for programs that run a solver of their own on it. */
  public static CopackingInput input(SheetSource source) throws BadInputException {
    return InputMapping.of(
        new InputReader(source, Map.of(), new Findings())
            .read(InputMapping.SCHEMA, SCHEMA.settings()));
  }
}
