package planbook.templates.promising.task;

import java.util.List;
import java.util.function.Supplier;
import planbook.io.cells.BadInputException;
import planbook.io.tables.Input;
import planbook.models.Parallel;
import planbook.models.promising.study.Portfolio;
import planbook.models.promising.study.Renegotiation;
import planbook.templates.model.NamedTask;
import planbook.templates.promising.input.BacktestInput;
import planbook.templates.promising.report.PortfolioReport;
import planbook.templates.promising.schema.PromisingSettings;

/** Finds the contracts whose renegotiation would raise service most. */
public final class PortfolioTask extends NamedTask {
  public PortfolioTask() {
    super("portfolio", "Rank contract changes", "Portfolio");
  }

  @Override
  public Job prepare(Input input) throws BadInputException {
    BacktestInput backtest = BacktestInput.of(input);
    int weeks = input.settings().get(PromisingSettings.EXTRA_LEAD_TIME).intValue();
    return monitor -> {
      List<Portfolio> portfolios =
          Parallel.mapAll(
              "Replaying the orders",
              backtest.products(),
              (product, part) -> Portfolio.of(product, backtest.period()),
              monitor);
      List<Supplier<Renegotiation>> candidates =
          portfolios.stream()
              .flatMap(portfolio -> portfolio.renegotiations(weeks).stream())
              .toList();
      List<Renegotiation> tried =
          Parallel.map(
              "Trying contract changes", candidates, (change, part) -> change.get(), monitor);
      return new PortfolioReport(
              portfolios, tried, candidates.size() - tried.size(), weeks, backtest)
          .outcome();
    };
  }
}
