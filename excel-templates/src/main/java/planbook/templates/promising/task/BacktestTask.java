package planbook.templates.promising.task;

import planbook.io.cells.BadInputException;
import planbook.io.tables.Input;
import planbook.models.Parallel;
import planbook.models.promising.study.RuleComparison;
import planbook.templates.model.NamedTask;
import planbook.templates.promising.input.BacktestInput;
import planbook.templates.promising.report.BacktestReport;

/** Replays the past under the workbook's rules, and under simpler ones. */
public final class BacktestTask extends NamedTask {
  public BacktestTask() {
    super("backtest", "Replay the past", "Backtest");
  }

  @Override
  public Job prepare(Input input) throws BadInputException {
    BacktestInput backtest = BacktestInput.of(input);
    return monitor ->
        new BacktestReport(
                Parallel.mapAll(
                    "Replaying the orders",
                    backtest.products(),
                    (product, part) -> RuleComparison.of(product, backtest.period()),
                    monitor),
                backtest)
            .outcome();
  }
}
