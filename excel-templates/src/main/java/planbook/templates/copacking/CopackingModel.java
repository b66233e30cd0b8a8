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
import planbook.templates.copacking.schema.CopackingFeatures;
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
import planbook.templates.model.Feature;
import planbook.templates.model.GuideText;
import planbook.templates.model.GuideText.Step;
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
  public GuideText guide() {
    return new GuideText(
        List.of(
            CopackingSettings.CURRENT_WEEK,
            CopackingSettings.HORIZON,
            CopackingSettings.REALLOCATION_COST),
        List.of(
            new Step("Sites", "Describe each co-packer's contract on Sites."),
            new Step("Products", "List your products on Products, with their stock and costs."),
            new Step(
                "Rates",
                "Enter on Rates what each product costs at the sites that can make it. Minimum"
                    + " quantities, multiples and setups may stay blank."),
            new Step(
                "Released",
                "List on Released what the sites have been told to make and has not arrived yet.")),
        "Each week",
        List.of(
            new Step(
                "Paste",
                "Paste the new Forecast and Orders, with one row for each week or with the weeks"
                    + " across the top. Past weeks help the plan to learn."),
            new Step(
                "Plan",
                GuideText.choose(new PlanTask())
                    + " KPIs then sums the plan up, and Grid shows each product week by week."),
            new Step(
                "Read Exceptions",
                "Exceptions lists what needs a decision, with the largest amounts first, and says"
                    + " what to do."),
            new Step(
                "Overrule",
                "Where you know better, type another Quantity or Site on Plan, or 0 to drop a line."
                    + " Plan again, and the rest is fitted around it. Clear the Quantity to take an"
                    + " overrule back."),
            new Step(
                "Release",
                "Review and release this week's orders in Planbook. They become firm, and you get a"
                    + " file to send to each site."),
            new Step(
                "Complete the orders",
                "When the week is over, make sure that Orders holds all that customers ordered for"
                    + " it."),
            new Step(
                "Close",
                "Close the week in Planbook. Stock and Current week are brought up to date.")));
  }

  @Override
  public List<Feature> features() {
    return CopackingFeatures.ALL;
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
