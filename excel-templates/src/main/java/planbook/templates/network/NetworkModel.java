package planbook.templates.network;

import java.time.LocalDate;
import java.util.List;
import planbook.io.cells.BadInputException;
import planbook.io.schema.Schema;
import planbook.io.tables.Input;
import planbook.models.network.problem.Network;
import planbook.templates.model.CommonSettings;
import planbook.templates.model.Feature;
import planbook.templates.model.GuideText;
import planbook.templates.model.GuideText.Step;
import planbook.templates.model.Model;
import planbook.templates.model.Task;
import planbook.templates.model.TemplateData;
import planbook.templates.network.input.InputMapping;
import planbook.templates.network.sample.NetworkSample;
import planbook.templates.network.sample.SampleShape;
import planbook.templates.network.schema.NetworkFeatures;
import planbook.templates.network.schema.NetworkSettings;
import planbook.templates.network.schema.NetworkSheets;
import planbook.templates.network.task.DesignTask;

/** Lean and agile network design. */
public final class NetworkModel implements Model {
  private static final Schema SCHEMA =
      CommonSettings.around(NetworkSettings.ALL, NetworkSheets.all());

  private final SampleShape shape;

  public NetworkModel() {
    this(SampleShape.PAPER);
  }

  /** The same model with another sample, for benchmarks. */
  public NetworkModel(SampleShape shape) {
    this.shape = shape;
  }

  @Override
  public String name() {
    return "network";
  }

  @Override
  public String title() {
    return "Lean and agile network: each factory's segment, and each product's route and stock";
  }

  @Override
  public GuideText guide() {
    return new GuideText(
        List.of(NetworkSettings.HOLDING_RATE, NetworkSettings.PERIODS_PER_YEAR),
        List.of(
            new Step(
                "Products",
                "List your products on Products, each with its market, Mean and Std dev. Demand,"
                    + " lead times, capacities and fixed costs are all per period."),
            new Step(
                "Factories",
                "On Factories, give each factory a row for every segment that it could run in. List"
                    + " your Centres, and the open lanes on Inbound and Outbound.")),
        "Each design",
        List.of(
            new Step("Design", GuideText.choose(new DesignTask())),
            new Step(
                "Read",
                "Read KPIs first. Factory segments says how each factory runs, Moves which products"
                    + " change, Safety stock where stock sits, and Strategies what a simpler rule"
                    + " would cost.")));
  }

  @Override
  public List<Feature> features() {
    return NetworkFeatures.ALL;
  }

  @Override
  public Schema schema() {
    return SCHEMA;
  }

  @Override
  public List<Task> tasks() {
    return List.of(new DesignTask());
  }

  @Override
  public TemplateData starter(LocalDate today) {
    return new TemplateData().set(NetworkSettings.HOLDING_RATE, 0.25);
  }

  @Override
  public TemplateData sample() {
    return NetworkSample.generate(shape);
  }

  /** A workbook's network, for programs that run a solver of their own on it. */
  public static Network network(Input input) throws BadInputException {
    return InputMapping.of(input).network();
  }
}
