package planbook.templates.compare;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Problem;
import planbook.io.schema.Field;
import planbook.io.schema.Schema;
import planbook.io.tables.Input;
import planbook.models.Parallel;
import planbook.models.SolveMonitor;
import planbook.models.StoppedException;
import planbook.templates.model.InfeasibleInputException;
import planbook.templates.model.Kpi;
import planbook.templates.model.Model;
import planbook.templates.model.Scenarios;
import planbook.templates.model.Task;

/** Runs another task on the input as it is and on each scenario, all with the same seed. */
public final class CompareTask implements Task {
  public static final String NAME = "compare";

  private final Task compared;
  private final Field<String> setting;
  private final Schema whole;

  private CompareTask(Task compared, Field<String> setting, Schema whole) {
    this.compared = compared;
    this.setting = setting;
    this.whole = whole;
  }

  /** The comparison by the model's first task. */
  public static CompareTask of(Model model) {
    String[] names =
        model.tasks().stream()
            .filter(task -> !task.changesInput())
            .map(Task::name)
            .toArray(String[]::new);

    return new CompareTask(model.tasks().get(0), Scenarios.taskSetting(names), model.schema());
  }

  /** Names the task to compare by. */
  public Field<String> setting() {
    return setting;
  }

  public CompareTask by(Task task) {
    return new CompareTask(task, setting, whole);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String title() {
    return "Compare the scenarios";
  }

  @Override
  public String firstSheet() {
    return "Scenario KPIs";
  }

  @Override
  public List<String> readsBack() {
    return compared.readsBack();
  }

  @Override
  public Schema reads(Schema model) {
    return compared.reads(model).and(List.of(setting), List.of(Scenarios.SHEET));
  }

  @Override
  public Job prepare(Input input) throws BadInputException {
    Map<String, Job> jobs = new LinkedHashMap<>();
    jobs.put(ScenarioResult.BASE, job(input));
    for (ScenarioRows.Scenario scenario :
        new ScenarioRows(input, whole, compared.reads(whole), compared.title()).scenarios()) {
      try {
        jobs.put(scenario.name(), job(scenario.input()));
      } catch (BadInputException bad) {
        for (Problem problem : bad.problems()) {
          input
              .findings()
              .problem(
                  Objects.requireNonNullElse(problem.where(), scenario.at()),
                  "in the scenario " + scenario.name() + ", " + problem.message());
        }
      }
    }
    input.findings().throwIfAny();
    return monitor -> {
      List<String> names = List.copyOf(jobs.keySet());
      List<ScenarioResult> results =
          new ArrayList<>(
              Parallel.map(
                  "Comparing scenarios",
                  names,
                  (name, part) -> run(name, requireNonNull(jobs.get(name)), part),
                  monitor));
      for (String name : names.subList(results.size(), names.size())) {
        results.add(new ScenarioResult(name, List.of(), "Stopped before it was run"));
      }
      if (results.stream().allMatch(result -> result.kpis().isEmpty())) {
        if (monitor.stopRequested()) {
          throw new StoppedException("The comparison was stopped before it had any result.");
        }
        throw new InfeasibleInputException(
            results.stream()
                .map(result -> new Problem(null, result.name() + ": " + result.failure()))
                .toList());
      }
      return new ScenarioReport(compared, results).outcome();
    };
  }

  /** An infeasible scenario becomes a job that fails, so that the other scenarios still run. */
  private Job job(Input input) throws BadInputException {
    try {
      return compared.prepare(input);
    } catch (InfeasibleInputException none) {
      return monitor -> {
        throw none;
      };
    }
  }

  private static ScenarioResult run(String name, Job job, SolveMonitor monitor) {
    try {
      List<Kpi> kpis = job.run(monitor).kpis();
      monitor.throwIfStopped();
      return new ScenarioResult(name, kpis, "");
    } catch (StoppedException stopped) {
      return new ScenarioResult(name, List.of(), "Stopped before it was finished");
    } catch (InfeasibleInputException none) {
      return new ScenarioResult(name, List.of(), "No feasible plan. " + none.problems().get(0));
    } catch (BadInputException bad) {
      return new ScenarioResult(name, List.of(), bad.problems().get(0).toString());
    } catch (TimeoutException late) {
      return new ScenarioResult(name, List.of(), String.valueOf(late.getMessage()));
    }
  }
}
