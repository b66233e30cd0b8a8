package planbook.templates.copacking.task;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import planbook.io.cells.BadInputException;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Problem;
import planbook.io.schema.Schema;
import planbook.io.tables.Input;
import planbook.models.SolveLimits;
import planbook.models.StoppedException;
import planbook.models.Stopwatch;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.study.backtest.Backtest;
import planbook.models.copacking.study.backtest.PlanFailure;
import planbook.templates.copacking.input.BacktestInput;
import planbook.templates.copacking.input.ConflictText;
import planbook.templates.copacking.input.InputMapping;
import planbook.templates.copacking.input.Labels;
import planbook.templates.copacking.report.backtest.BacktestKpis;
import planbook.templates.copacking.report.backtest.BacktestSheets;
import planbook.templates.copacking.schema.CopackingSheets.Sites;
import planbook.templates.model.InfeasibleInputException;
import planbook.templates.model.NamedTask;
import planbook.templates.model.Outcome;

/** Plans past weeks one by one with what was known then, and counts what that would have cost. */
public final class BacktestTask extends NamedTask {
  public BacktestTask() {
    super("backtest", "Backtest the weekly cycle on past weeks", BacktestKpis.SHEET);
  }

  @Override
  public Schema reads(Schema model) {
    return InputMapping.SCHEMA;
  }

  @Override
  public Job prepare(Input input) throws BadInputException, InfeasibleInputException {
    CopackingInput model = InputMapping.forManyPlans(input);
    BacktestInput history = BacktestInput.ofHistory(input, model);
    Labels labels = new Labels(input);
    if (history.start().currentWeek().equals(model.currentWeek())) {
      new ConflictText(input, labels, Optional.empty())
          .throwIfAny(new WeeklyProblem(model.withoutLearning()));
    }
    SolveLimits limits = InputMapping.limits(input.settings());
    return monitor -> {
      Stopwatch watch = new Stopwatch();
      Backtest backtest =
          Backtest.runAsAPlanner(history.start(), history.window(), limits, monitor);
      requireResult(backtest, labels);
      BacktestKpis kpis = new BacktestKpis(backtest, labels, limits, watch.elapsed());
      kpis.caveats().forEach(text -> input.findings().note(null, text));
      BacktestSheets sheets = new BacktestSheets(backtest, labels);
      return new Outcome(
          kpis.all(),
          Stream.concat(kpis.summary().stream(), history.warnings().stream()).toList(),
          List.of(kpis.chart()),
          List.of(sheets.weeks(), sheets.loads(), sheets.products(), sheets.releases()));
    };
  }

  /** Throws if a week had no plan, or if a stop left no week to count. */
  static void requireResult(Backtest backtest, Labels labels)
      throws InfeasibleInputException, TimeoutException {

    PlanFailure failure = backtest.failure().orElse(null);
    if (failure == null || failure.cause() == PlanFailure.Cause.STOPPED) {
      if (backtest.counted().isEmpty()) {
        throw new StoppedException("The backtest was stopped before its warm-up was over.");
      }
      return;
    }
    String when = "The backtest has no plan in " + labels.weekText(failure.week()) + ". ";
    if (failure.cause() == PlanFailure.Cause.TIME_LIMIT) {
      throw new TimeoutException(when + failure.message());
    }
    String why =
        failure.conflicts().stream()
            .map(
                conflict ->
                    ConflictText.brief(
                            conflict,
                            labels.site(conflict.site()),
                            labels,
                            labels.weeksAhead(failure.week()))
                        + ". Change its contract or its firm rows.")
            .findFirst()
            .orElse(failure.message());
    throw new InfeasibleInputException(
        List.of(new Problem(CellAddress.wholeSheet(Sites.SHEET.name()), when + why)));
  }
}
