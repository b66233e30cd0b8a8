package planbook.templates.promising;

import java.util.List;
import planbook.io.cells.BadInputException;
import planbook.io.tables.Input;
import planbook.models.StoppedException;
import planbook.models.promising.study.Period;
import planbook.models.promising.study.Tuning;
import planbook.templates.model.NamedTask;

/** Finds each product's best weights, segments and upward nesting. */
final class TuneTask extends NamedTask {
  TuneTask() {
    super("tune", "Tune the rules on the past", "Tuning");
  }

  @Override
  public Job prepare(Input input) throws BadInputException {
    Past past = Past.of(input);
    for (Period half : List.of(past.period().earlierHalf(), past.period().laterHalf())) {
      if (past.books().stream()
          .flatMap(book -> book.orders().stream())
          .noneMatch(order -> half.contains(order.due()))) {
        input
            .findings()
            .problem(
                input.settings().at(PromisingSettings.BACKTEST_FROM),
                "tuning needs orders due in both halves of "
                    + past.labels().text(past.period())
                    + "; add past orders, or change Backtest from and Backtest to");
      }
    }
    input.findings().throwIfAny();
    return monitor -> {
      List<Tuning> tuned = Tuning.of(past.books(), past.period(), monitor);
      if (tuned.isEmpty()) {
        throw new StoppedException("The tuning was stopped before it had any result.");
      }
      return new TuningReport(tuned, past).outcome();
    };
  }
}
