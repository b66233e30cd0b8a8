package planbook.templates.promising;

import java.util.List;
import java.util.function.Supplier;
import planbook.io.cells.BadInputException;
import planbook.io.tables.Input;
import planbook.models.Parallel;
import planbook.models.promising.study.Portfolio;
import planbook.models.promising.study.Renegotiation;
import planbook.templates.model.NamedTask;

/** Finds the contracts whose renegotiation would raise service most. */
final class PortfolioTask extends NamedTask {
  PortfolioTask() {
    super("portfolio", "Rank contract changes", "Portfolio");
  }

  @Override
  public Job prepare(Input input) throws BadInputException {
    Past past = Past.of(input);
    int weeks = input.settings().get(PromisingSettings.EXTRA_LEAD_TIME).intValue();
    return monitor -> {
      List<Portfolio> portfolios =
          Parallel.mapAll(
              "Replaying the orders",
              past.books(),
              (book, part) -> Portfolio.of(book, past.period()),
              monitor);
      List<Supplier<Renegotiation>> tries =
          portfolios.stream()
              .flatMap(portfolio -> portfolio.renegotiations(weeks).stream())
              .toList();
      List<Renegotiation> tried =
          Parallel.map("Trying contract changes", tries, (change, part) -> change.get(), monitor);
      return new PortfolioReport(portfolios, tried, tries.size() - tried.size(), weeks, past)
          .outcome();
    };
  }
}
