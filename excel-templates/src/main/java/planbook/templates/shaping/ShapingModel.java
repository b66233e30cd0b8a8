package planbook.templates.shaping;

import java.time.LocalDate;
import java.util.List;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Schema;
import planbook.templates.model.CommonSettings;
import planbook.templates.model.Feature;
import planbook.templates.model.GuideText;
import planbook.templates.model.GuideText.Step;
import planbook.templates.model.Model;
import planbook.templates.model.Task;
import planbook.templates.model.TemplateData;
import planbook.templates.shaping.sample.ShapingSample;
import planbook.templates.shaping.schema.ChoiceSheets.Attributes;
import planbook.templates.shaping.schema.ShapingFeatures;
import planbook.templates.shaping.schema.ShapingSettings;
import planbook.templates.shaping.schema.ShapingSheets;
import planbook.templates.shaping.task.EstimateTask;
import planbook.templates.shaping.task.ShapeTask;
import planbook.templates.shaping.task.SimulateTask;

/** Demand shaping. */
public final class ShapingModel implements Model {
  private static final Schema SCHEMA =
      CommonSettings.around(ShapingSettings.ALL, ShapingSheets.all());

  private final int sampleProducts;

  public ShapingModel() {
    this(16);
  }

  /** The same model with a sample of another size, for benchmarks. */
  public ShapingModel(int sampleProducts) {
    this.sampleProducts = sampleProducts;
  }

  @Override
  public String name() {
    return "shaping";
  }

  @Override
  public String title() {
    return "Demand shaping: which customers to offer which alternative, at what discount";
  }

  @Override
  public GuideText guide() {
    return new GuideText(
        List.of(ShapingSettings.CURRENT_WEEK),
        List.of(
            new Step(
                "Products",
                "List Products and Components, and on BOM what each product is built from."),
            new Step(
                "Actions",
                "List the offers that sales could make on Actions, and on Substitution the share of"
                    + " customers that you expect to take each. Order history can take the place of"
                    + " both; see below.")),
        "Each week",
        List.of(
            new Step(
                "Paste",
                "Set Current week and the components' stock. Paste your Forecast by customer type,"
                    + " and on Supply the deliveries that you expect."),
            new Step("Recommend", GuideText.choose(new ShapeTask())),
            new Step("Read", "Read KPIs first, and give Recommendations to the sales team.")));
  }

  @Override
  public List<Feature> features() {
    return ShapingFeatures.ALL;
  }

  @Override
  public Schema schema() {
    return SCHEMA;
  }

  @Override
  public List<Task> tasks() {
    return List.of(new ShapeTask(), new EstimateTask(), new SimulateTask());
  }

  @Override
  public TemplateData starter(LocalDate today) {
    TemplateData data =
        new TemplateData()
            .set(ShapingSettings.CURRENT_WEEK, CalendarWeek.of(today, CalendarWeek.Style.ISO));
    data.add(Attributes.SHEET)
        .set(Attributes.ATTRIBUTE, "Price")
        .set(Attributes.DISTRIBUTION, "negative lognormal");
    return data;
  }

  @Override
  public TemplateData sample() {
    return ShapingSample.generate(sampleProducts);
  }
}
