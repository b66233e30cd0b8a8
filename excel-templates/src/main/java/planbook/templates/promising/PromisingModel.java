package planbook.templates.promising;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Findings;
import planbook.io.cells.SheetSource;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Schema;
import planbook.io.tables.InputReader;
import planbook.models.promising.input.ProductInput;
import planbook.templates.model.CommonSettings;
import planbook.templates.model.Feature;
import planbook.templates.model.GuideText;
import planbook.templates.model.GuideText.Step;
import planbook.templates.model.Model;
import planbook.templates.model.Task;
import planbook.templates.model.TemplateData;
import planbook.templates.promising.input.InputMapping;
import planbook.templates.promising.sample.PromisingSample;
import planbook.templates.promising.schema.PromisingFeatures;
import planbook.templates.promising.schema.PromisingSettings;
import planbook.templates.promising.schema.PromisingSheets;
import planbook.templates.promising.task.BacktestTask;
import planbook.templates.promising.task.ConfirmTask;
import planbook.templates.promising.task.PortfolioTask;
import planbook.templates.promising.task.PromiseTask;
import planbook.templates.promising.task.QuoteTask;
import planbook.templates.promising.task.TuneTask;

/** Allocation and order promising. */
public final class PromisingModel implements Model {
  private static final Schema SCHEMA =
      CommonSettings.around(PromisingSettings.all(), PromisingSheets.ALL);

  @Override
  public String name() {
    return "promising";
  }

  @Override
  public String title() {
    return "Order promising: which customer gets scarce supply, and when";
  }

  @Override
  public GuideText guide() {
    return new GuideText(
        List.of(PromisingSettings.CURRENT_WEEK),
        List.of(new Step("Customers", "List your Customers, with what a unit earns from each.")),
        "Each week",
        List.of(
            new Step(
                "Paste",
                "Set Current week, and paste Supply, Forecast and Orders. Keep the past weeks: they"
                    + " give the customers' scores."),
            new Step("Promise", GuideText.choose(new PromiseTask())),
            new Step(
                "Read",
                "Read KPIs first. Promises says what each order gets and why, and Allocations what"
                    + " is held for whom."),
            new Step(
                "Confirm",
                "Tell the customers. "
                    + GuideText.choose(new ConfirmTask())
                    + " Those promises then never move.")));
  }

  @Override
  public List<Feature> features() {
    return PromisingFeatures.ALL;
  }

  @Override
  public Schema schema() {
    return SCHEMA;
  }

  @Override
  public List<Task> tasks() {
    return List.of(
        new PromiseTask(),
        new ConfirmTask(),
        new QuoteTask(),
        new BacktestTask(),
        new TuneTask(),
        new PortfolioTask());
  }

  @Override
  public TemplateData starter(LocalDate today) {
    return new TemplateData()
        .set(PromisingSettings.CURRENT_WEEK, CalendarWeek.of(today, CalendarWeek.Style.ISO));
  }

  @Override
  public TemplateData sample() {
    return new PromisingSample().generate();
  }

  /** The products of a workbook, for programs that run a solver of their own on them. */
  public static List<ProductInput> products(SheetSource source) throws BadInputException {
    return new InputMapping(new InputReader(source, Map.of(), new Findings()).read(SCHEMA))
        .products();
  }
}
