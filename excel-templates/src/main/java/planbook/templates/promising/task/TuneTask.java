package planbook.templates.promising.task;

import java.util.List;
import planbook.io.cells.BadInputException;
import planbook.io.tables.Input;
import planbook.models.StoppedException;
import planbook.models.promising.study.Period;
import planbook.models.promising.study.Tuning;
import planbook.templates.model.NamedTask;
import planbook.templates.promising.input.BacktestInput;
import planbook.templates.promising.report.TuningReport;
import planbook.templates.promising.schema.PromisingSettings;

/** Finds each product's best weights, segments and upward nesting. */
public final class TuneTask extends NamedTask {
  public TuneTask() {
    super("tune", "Tune the rules on the past", "Tuning");
  }

  @Override
  public Job prepare(Input input) throws BadInputException {
    BacktestInput backtest = BacktestInput.of(input);
    for (Period half : List.of(backtest.period().earlierHalf(), backtest.period().laterHalf())) {
      if (backtest.products().stream()
          .flatMap(product -> product.orders().stream())
          .noneMatch(order -> half.contains(order.due()))) {
        input
            .findings()
            .problem(
                input.settings().at(PromisingSettings.BACKTEST_FROM),
                "tuning needs orders due in both halves of "
                    + backtest.labels().text(backtest.period())
                    + "; add past orders, or change Backtest from and Backtest to");
      }
    }
    input.findings().throwIfAny();
    return monitor -> {
      List<Tuning> tuned = Tuning.of(backtest.products(), backtest.period(), monitor);
      if (tuned.isEmpty()) {
        throw new StoppedException("The tuning was stopped before it had any result.");
      }
      return new TuningReport(tuned, backtest).outcome();
    };
  }
}
