package planbook.templates.promising;

import planbook.io.cells.BadInputException;
import planbook.io.tables.Input;
import planbook.models.Parallel;
import planbook.models.promising.study.Comparison;
import planbook.templates.model.NamedTask;

/** Replays the past under the workbook's rules, and under simpler ones. */
final class BacktestTask extends NamedTask {
  BacktestTask() {
    super("backtest", "Replay the past", "Backtest");
  }

  @Override
  public Job prepare(Input input) throws BadInputException {
    Past past = Past.of(input);
    return monitor ->
        new BacktestReport(
                Parallel.mapAll(
                    "Replaying the orders",
                    past.books(),
                    (book, part) -> Comparison.of(book, past.period()),
                    monitor),
                past)
            .outcome();
  }
}
