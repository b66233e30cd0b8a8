package planbook.templates.copacking.task;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import planbook.io.cells.BadInputException;
import planbook.io.schema.Schema;
import planbook.io.tables.Input;
import planbook.models.SolveLimits;
import planbook.models.Stopwatch;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.study.backtest.Backtest;
import planbook.models.copacking.study.backtest.BasisComparison;
import planbook.templates.copacking.input.BacktestInput;
import planbook.templates.copacking.input.InputMapping;
import planbook.templates.copacking.input.Labels;
import planbook.templates.copacking.report.backtest.BasesReport;
import planbook.templates.copacking.schema.CopackingSettings;
import planbook.templates.model.NamedTask;
import planbook.templates.model.Outcome;

/** Backtests the same weeks under each demand basis, beside hindsight. */
public final class BasesTask extends NamedTask {
  public BasesTask() {
    super("bases", "Backtest each demand basis, beside hindsight", BasesReport.SHEET);
  }

  @Override
  public Schema reads(Schema model) {
    return InputMapping.SCHEMA;
  }

  @Override
  public Job prepare(Input input) throws BadInputException {
    CopackingInput model = InputMapping.forManyPlans(input).withOrdersDated();
    BacktestInput history = BacktestInput.ofHistory(input, model);
    List<String> names =
        new ArrayList<>(List.of(CopackingSettings.LEARNED, CopackingSettings.MAXIMUM_FORECAST));
    if (suitsNewsvendor(model)) {
      names.add(CopackingSettings.NEWSVENDOR);
    }
    SolveLimits limits = InputMapping.limits(input.settings());
    Labels labels = new Labels(input);
    return monitor -> {
      Stopwatch watch = new Stopwatch();
      BasisComparison comparison =
          BasisComparison.run(
              history.start(),
              names.stream().map(name -> InputMapping.basis(input.settings(), name)).toList(),
              history.window(),
              limits,
              monitor);
      for (Backtest backtest : comparison.byBasis()) {
        BacktestTask.requireResult(backtest, labels);
      }
      BacktestTask.requireResult(comparison.hindsight(), labels);
      BasesReport report = new BasesReport(comparison, names, labels);
      return new Outcome(
          report.kpis(watch.elapsed()),
          Stream.concat(report.summary().stream(), history.warnings().stream()).toList(),
          List.of(report.chart()),
          List.of(report.table()));
    };
  }

  /** It needs stated errors, and an excess cost wherever they are stated. */
  private static boolean suitsNewsvendor(CopackingInput model) {
    List<Product> uncertain =
        model.products().stream()
            .filter(product -> !product.accuracy().mapeByWeeksAhead().isEmpty())
            .toList();
    return !uncertain.isEmpty()
        && uncertain.stream().allMatch(product -> product.costs().excess() > 0);
  }
}
