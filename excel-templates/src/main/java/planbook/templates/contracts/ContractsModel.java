package planbook.templates.contracts;

import java.time.LocalDate;
import java.util.List;
import planbook.io.schema.Schema;
import planbook.templates.contracts.sample.ContractsSample;
import planbook.templates.contracts.schema.ContractsSettings;
import planbook.templates.contracts.schema.ContractsSheets;
import planbook.templates.contracts.task.EvaluateTask;
import planbook.templates.contracts.task.FlexibilityTask;
import planbook.templates.contracts.task.ReviseTask;
import planbook.templates.model.CommonSettings;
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
  public List<String> steps() {
    return List.of(
        "Enter Holding cost, Backorder cost and Salvage value on Settings, and your forecast with"
            + " its standard deviation on Demand.",
        "List the offers on Contracts. If an offer's flexibility grows with the notice given, spell"
            + " that out on Flexibility.",
        SOLVE_STEP,
        "KPIs names the best offer, and Schedule says what to commit. Add --task flexibility to see"
            + " how much flexibility is worth asking for.",
        "Once a contract runs, keep Commitments, Current period and Opening stock up to date, and"
            + " add --task revise for each period's order.",
        "For several parts, fill in the Item columns. To give a part its own costs or Opening"
            + " stock, add a column Item to Settings, and a row for that part.");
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
