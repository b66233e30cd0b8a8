package planbook.templates.contracts;

import java.time.LocalDate;
import java.util.List;
import planbook.io.schema.Schema;
import planbook.templates.contracts.sample.ContractsSample;
import planbook.templates.contracts.schema.ContractsFeatures;
import planbook.templates.contracts.schema.ContractsSettings;
import planbook.templates.contracts.schema.ContractsSheets;
import planbook.templates.contracts.task.EvaluateTask;
import planbook.templates.contracts.task.FlexibilityTask;
import planbook.templates.contracts.task.ReviseTask;
import planbook.templates.model.CommonSettings;
import planbook.templates.model.Feature;
import planbook.templates.model.GuideText;
import planbook.templates.model.GuideText.Step;
import planbook.templates.model.Model;
import planbook.templates.model.Task;
import planbook.templates.model.TemplateData;

/** Supply contracts with commitments and flexibility. */
public final class ContractsModel implements Model {
  private static final Schema SCHEMA =
      CommonSettings.around(ContractsSettings.ALL, ContractsSheets.all())
          .withItemSettings(List.copyOf(ContractsSettings.BY_ITEM));

  @Override
  public String name() {
    return "contracts";
  }

  @Override
  public String title() {
    return "Supply contracts: which offer to take, what to commit, and what flexibility is worth";
  }

  @Override
  public GuideText guide() {
    return new GuideText(
        List.of(
            ContractsSettings.HOLDING_COST,
            ContractsSettings.BACKORDER_COST,
            ContractsSettings.SALVAGE_VALUE),
        List.of(
            new Step("Demand", "Enter your forecast with its standard deviation on Demand."),
            new Step("Contracts", "List the offers on Contracts."),
            new Step(
                "Several parts",
                "For several parts, fill in the Item columns. To give a part its own costs or"
                    + " Opening stock, add a column Item to Settings, and a row for that part.")),
        "Choosing and running a contract",
        List.of(
            new Step(
                "Compare",
                GuideText.choose(new EvaluateTask())
                    + " KPIs names it, and Schedule says what to commit."),
            new Step(
                "Negotiate",
                GuideText.choose(new FlexibilityTask())
                    + " It shows how much flexibility is worth asking for."),
            new Step(
                "Each period",
                "Once a contract runs, keep Commitments, Current period and Opening stock up to"
                    + " date. "
                    + GuideText.choose(new ReviseTask()))));
  }

  @Override
  public List<Feature> features() {
    return ContractsFeatures.ALL;
  }

  @Override
  public Schema schema() {
    return SCHEMA;
  }

  @Override
  public List<Task> tasks() {
    return List.of(new EvaluateTask(), new FlexibilityTask(), new ReviseTask());
  }

  @Override
  public TemplateData starter(LocalDate today) {
    return new TemplateData();
  }

  @Override
  public TemplateData sample() {
    return ContractsSample.generate();
  }
}
